/** What is assumed and what is wanted, after M'Lan, Joseph and Wolfson (2006). */
@NullMarked
package org.samplesize.method.oddsratio.model;

import org.jspecify.annotations.NullMarked;
