/** The statistics: what each test sees in one subject, and simulated studies. Nothing here reads an option. */
@NullMarked
package org.samplesize.method.logistic.model;

import org.jspecify.annotations.NullMarked;
