/** Ways to average a posterior's summary over the tables that a study may give. */
@NullMarked
package org.samplesize.method.oddsratio.engine;

import org.jspecify.annotations.NullMarked;
