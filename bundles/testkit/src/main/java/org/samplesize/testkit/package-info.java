/** The JUnit 5 contract that every method, built in or not, inherits. */
@Export
@Version("1.0.0")
@NullMarked
package org.samplesize.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
