/** The Gogo shell. Only this package needs Gogo and JLine. */
@NullMarked
package org.samplesize.core.shell;

import org.jspecify.annotations.NullMarked;
