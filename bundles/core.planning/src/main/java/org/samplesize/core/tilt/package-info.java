/** Importance sampling of studies with no effect, to find a test's real level where it is too small to count. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.samplesize.core.tilt;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
