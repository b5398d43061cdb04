package org.samplesize.method.logistic;

import java.util.List;
import java.util.function.Consumer;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Population;
import org.samplesize.method.logistic.study.Sampling;

/**
 * A population and the way that it is sampled, as the user's options state them.
 *
 * @param sentences what a protocol says of them. The first begins in mid-sentence, to follow "In this study,"
 * @param details adds to a result whatever is particular to this way of stating a population
 */
record StatedPopulation(
        Population population, Sampling sampling, List<Sentence> sentences, Consumer<Result.Builder> details) {
    StatedPopulation(Population population, Sampling sampling, List<Sentence> sentences) {
        this(population, sampling, sentences, result -> {});
    }

    Exposure exposure() {
        return population.exposure();
    }

    /**
     * The clause on a risk, after a semicolon, or nothing if none was given.
     *
     * @param baseline whom a baseline risk describes, such as "among the unexposed"
     */
    static String riskClause(Sampling sampling, String baseline) {
        return sampling.risk().map(risk -> "; " + risk.words(baseline)).orElse("");
    }

    /** The first sentence on a population, which gives its exposure and says whom that and any risk describe. */
    static Sentence opening(String clause) {
        return Sentence.design(clause)
                .stating(
                        EffectOptions.EXPOSURE,
                        DesignOptions.DESIGN,
                        DesignOptions.PREVALENCE_IN,
                        Risk.BASELINE,
                        Risk.OVERALL);
    }
}
