/** The frequentist comparators: sizes for the length of Woolf's confidence interval. */
@NullMarked
package org.samplesize.method.oddsratio.precision;

import org.jspecify.annotations.NullMarked;
