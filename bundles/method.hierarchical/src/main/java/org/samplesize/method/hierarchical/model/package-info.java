/** The study being planned, what is believed about its rates, and what it must achieve. */
@NullMarked
package org.samplesize.method.hierarchical.model;

import org.jspecify.annotations.NullMarked;
