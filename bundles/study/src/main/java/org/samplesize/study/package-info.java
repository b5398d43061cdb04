/** Study files: reading them, running them, and changing them without losing what the user wrote. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.samplesize.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
