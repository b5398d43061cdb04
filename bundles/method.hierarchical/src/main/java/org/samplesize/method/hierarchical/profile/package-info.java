/** Judging one centre against a known population of centres. Nothing here is simulated. */
@NullMarked
package org.samplesize.method.hierarchical.profile;

import org.jspecify.annotations.NullMarked;
