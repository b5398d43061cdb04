/** The run command and --save, as services. */
@NullMarked
package org.samplesize.study.commands;

import org.jspecify.annotations.NullMarked;
