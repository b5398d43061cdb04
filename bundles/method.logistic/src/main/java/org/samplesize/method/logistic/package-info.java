/** Power for logistic regression and for unmatched case-control studies. */
@NullMarked
package org.samplesize.method.logistic;

import org.jspecify.annotations.NullMarked;
