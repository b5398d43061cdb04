/** Samplers, summaries of draws, and parallel replicates that give the same answer for any number of threads. */
@Export
@Version("1.2.0")
@NullMarked
package org.samplesize.core.sampling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
