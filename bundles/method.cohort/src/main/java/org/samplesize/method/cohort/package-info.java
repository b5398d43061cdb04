/** Cohorts and surveys: a prevalence, two risks, two rates, and the time to an event. */
@NullMarked
package org.samplesize.method.cohort;

import org.jspecify.annotations.NullMarked;
