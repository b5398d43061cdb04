/** Logistic regression on any number of predictors, with or without normal priors. */
@Export
@Version("1.1.0")
@NullMarked
package org.samplesize.core.regression;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
