/** Finding the size that meets a target, or that is best. */
@Export
@Version("1.1.0")
@NullMarked
package org.samplesize.core.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
