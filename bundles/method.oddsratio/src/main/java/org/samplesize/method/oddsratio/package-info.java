/** The odds-ratio methods as services: their options, their plans and their reports. */
@NullMarked
package org.samplesize.method.oddsratio;

import org.jspecify.annotations.NullMarked;
