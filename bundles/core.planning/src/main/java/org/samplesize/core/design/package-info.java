/** What most designs share: standard options, group sizes, allocation, cost and dropout. */
@Export
@Version("1.2.0")
@NullMarked
package org.samplesize.core.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
