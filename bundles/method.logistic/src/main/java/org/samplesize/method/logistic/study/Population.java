package org.samplesize.method.logistic.study;

import java.util.List;
import java.util.function.DoubleFunction;
import org.samplesize.core.exposure.EffectPattern;

/**
 * The people from whom a study is drawn: the first step of a {@link Study}.
 *
 * @param pattern the effect that is tested, and the odds ratios that follow from it
 * @param strata for a value of that effect, the patterns of each stratum. Most populations have one stratum
 * @param noise how many further normal variables the analysis adjusts for, which bear on neither exposure nor outcome
 */
public record Population(EffectPattern pattern, DoubleFunction<List<Patterns>> strata, Exposure exposure, int noise) {}
