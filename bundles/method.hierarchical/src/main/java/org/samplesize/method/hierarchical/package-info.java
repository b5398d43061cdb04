/** Cluster sizes in hierarchical binomial models. */
@NullMarked
package org.samplesize.method.hierarchical;

import org.jspecify.annotations.NullMarked;
