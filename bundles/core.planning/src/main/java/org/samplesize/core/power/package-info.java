/**
 * The power engine. A method states a {@link org.samplesize.core.power.Layout}, an effect, a formula and a trial, and
 * {@link org.samplesize.core.power.PowerAnalysis} does the rest.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.samplesize.core.power;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
