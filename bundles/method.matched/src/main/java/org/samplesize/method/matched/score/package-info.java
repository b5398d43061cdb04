/** The conditional score test, which planning, simulation and analysis share. */
@NullMarked
package org.samplesize.method.matched.score;

import org.jspecify.annotations.NullMarked;
