/** Decodes the data files of Stata, SPSS, SAS and old versions of Excel, for the tables bundle. */
@NullMarked
package org.samplesize.foreign;

import org.jspecify.annotations.NullMarked;
