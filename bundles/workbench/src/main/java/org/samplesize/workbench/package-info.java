/** The window's widgets. They know no method by name and hold no statistics. */
@NullMarked
package org.samplesize.workbench;

import org.jspecify.annotations.NullMarked;
