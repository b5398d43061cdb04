/** Loads third parties' jars from the workspace, and explains those that do not work. */
@NullMarked
package org.samplesize.core.plugins;

import org.jspecify.annotations.NullMarked;
