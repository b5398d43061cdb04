/** The immutable result of a calculation, which any front end can show. */
@Export
@Version("1.2.0")
@NullMarked
package org.samplesize.api.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
