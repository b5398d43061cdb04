/** Reads users' data files. It is exported for the foreign bundle, which decodes the formats that few runs need. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.samplesize.tables;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
