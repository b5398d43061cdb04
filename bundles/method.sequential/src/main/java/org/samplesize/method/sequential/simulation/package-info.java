/** A design tried out on populations whose odds ratio is known. */
@NullMarked
package org.samplesize.method.sequential.simulation;

import org.jspecify.annotations.NullMarked;
