package org.samplesize.study;

import java.util.Map;
import org.samplesize.core.scenario.Calculation;

/**
 * A calculation as it stands in a study file.
 *
 * @param line where its table starts, from 1
 * @param keyLines where each of its keys stands
 */
record SavedCalculation(Calculation calculation, int line, Map<String, Integer> keyLines) {}
