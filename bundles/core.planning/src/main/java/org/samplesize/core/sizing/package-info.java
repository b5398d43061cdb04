/** Finds the sizes of a study's groups, and reports them with their ratio, cost and dropout. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.samplesize.core.sizing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
