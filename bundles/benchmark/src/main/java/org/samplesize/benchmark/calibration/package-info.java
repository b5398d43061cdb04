/** Compares the power that a method promises with that of simulated studies. */
@NullMarked
package org.samplesize.benchmark.calibration;

import org.jspecify.annotations.NullMarked;
