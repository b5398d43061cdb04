/** How the workbench's own bundles word a fault. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.samplesize.core.fault;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
