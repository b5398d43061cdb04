/** Starts Felix, installs the bundles and hands over to core. It shares no class with them. */
@NullMarked
package org.samplesize.launcher;

import org.jspecify.annotations.NullMarked;
