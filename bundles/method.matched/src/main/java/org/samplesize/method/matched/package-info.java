/** Matched 1:M studies with a categorical exposure. */
@NullMarked
package org.samplesize.method.matched;

import org.jspecify.annotations.NullMarked;
