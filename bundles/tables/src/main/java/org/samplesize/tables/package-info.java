/** Reads users' CSV and xlsx files. */
@NullMarked
package org.samplesize.tables;

import org.jspecify.annotations.NullMarked;
