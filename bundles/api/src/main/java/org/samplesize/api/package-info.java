/** What a method bundle implements. Start at {@link org.samplesize.api.SampleSizeMethod}. */
@Export
@Version("1.2.0")
@NullMarked
package org.samplesize.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
