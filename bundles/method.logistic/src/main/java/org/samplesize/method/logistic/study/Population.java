package org.samplesize.method.logistic.study;

import java.util.List;
import java.util.function.DoubleFunction;
import org.samplesize.core.effect.TestedEffect;

/**
 * The people from whom a study is drawn: the first step of a {@link Study}.
 *
 * @param tested the effect that is tested, its null hypothesis, and the odds ratios that follow from it
 * @param strata for a value of that effect, the patterns of each stratum. Most populations have one stratum
 * @param noise how many further normal variables the analysis adjusts for, which bear on neither exposure nor outcome
 */
public record Population(TestedEffect tested, DoubleFunction<List<Patterns>> strata, Exposure exposure, int noise) {}
