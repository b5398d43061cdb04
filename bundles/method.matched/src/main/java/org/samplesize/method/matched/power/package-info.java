/** The power of a planned matched study, by formula and by simulation. */
@NullMarked
package org.samplesize.method.matched.power;

import org.jspecify.annotations.NullMarked;
