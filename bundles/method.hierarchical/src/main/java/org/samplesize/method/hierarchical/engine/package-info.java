/** Ways to find what one design achieves. */
@NullMarked
package org.samplesize.method.hierarchical.engine;

import org.jspecify.annotations.NullMarked;
