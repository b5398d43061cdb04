/** Continuous and several exposures, by logistic regression. */
@NullMarked
package org.samplesize.method.sequential.regression;

import org.jspecify.annotations.NullMarked;
