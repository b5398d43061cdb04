/** What a method makes of a file's columns: their levels, and the rows to doubt. */
@Export
@Version("1.1.0")
@NullMarked
package org.samplesize.core.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
