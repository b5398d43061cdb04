/** Tests and estimates from the sets of a finished matched study. */
@NullMarked
package org.samplesize.method.matched.analysis;

import org.jspecify.annotations.NullMarked;
