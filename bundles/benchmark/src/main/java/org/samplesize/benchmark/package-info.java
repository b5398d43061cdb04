/** JMH benchmarks of whole calculations, warm. */
@NullMarked
package org.samplesize.benchmark;

import org.jspecify.annotations.NullMarked;
