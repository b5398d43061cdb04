/** The command line: commands, help and completion. */
@NullMarked
package org.samplesize.core.console;

import org.jspecify.annotations.NullMarked;
