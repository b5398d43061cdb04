/** Typed parameters, the rules between them, and the checked inputs that a method receives. */
@Export
@Version("1.2.0")
@NullMarked
package org.samplesize.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
