/** The window's logic, which needs no display. */
@NullMarked
package org.samplesize.workbench.form;

import org.jspecify.annotations.NullMarked;
