/** Sequential case-control designs. */
@NullMarked
package org.samplesize.method.sequential;

import org.jspecify.annotations.NullMarked;
