/** The tests that a study may be analysed by, each with the formula for its power. All work on the same rows. */
@NullMarked
package org.samplesize.method.logistic.analysis;

import org.jspecify.annotations.NullMarked;
