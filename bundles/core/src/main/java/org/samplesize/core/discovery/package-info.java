/** Follows the method services in the framework. */
@NullMarked
package org.samplesize.core.discovery;

import org.jspecify.annotations.NullMarked;
