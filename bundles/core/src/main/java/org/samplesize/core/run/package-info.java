/** Finding the installed methods and running them. Front ends, and programs that embed the workbench, start here. */
@Export
@Version("1.2.0")
@NullMarked
package org.samplesize.core.run;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
