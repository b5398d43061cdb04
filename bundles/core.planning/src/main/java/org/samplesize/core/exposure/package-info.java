/** How a planner states an exposure, a risk and an effect, for every method that takes them. */
@Export
@Version("1.1.0")
@NullMarked
package org.samplesize.core.exposure;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
