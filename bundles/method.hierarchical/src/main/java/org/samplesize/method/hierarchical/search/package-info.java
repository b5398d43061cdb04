/** From what designs achieve to the size that is needed. */
@NullMarked
package org.samplesize.method.hierarchical.search;

import org.jspecify.annotations.NullMarked;
