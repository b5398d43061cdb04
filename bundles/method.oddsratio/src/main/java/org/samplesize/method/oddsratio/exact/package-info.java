/** The exact engine for case-control studies: a sum over every table, with no random numbers. */
@NullMarked
package org.samplesize.method.oddsratio.exact;

import org.jspecify.annotations.NullMarked;
