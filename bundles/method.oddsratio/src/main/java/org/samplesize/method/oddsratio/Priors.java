package org.samplesize.method.oddsratio;

import java.util.Optional;
import java.util.function.Function;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Sentence;

/**
 * The prior tables of a plan as the user stated them, and the data so far.
 *
 * @param statedDesign the prior that predicts the study's data
 * @param statedAnalysis the prior of the final analysis, if it is another
 * @param ofControls the controls' prior table in a gene-environment study
 */
record Priors(
        TwoByTwo statedDesign,
        Optional<TwoByTwo> statedAnalysis,
        Optional<TwoByTwo> ofControls,
        Optional<TwoByTwo> observed) {
    static Priors read(Inputs inputs) {
        return new Priors(
                inputs.get(OddsRatioFamily.PRIOR),
                inputs.find(OddsRatioOptions.ANALYSIS_PRIOR),
                inputs.find(OddsRatioOptions.CONTROL_PRIOR),
                inputs.find(OddsRatioOptions.OBSERVED));
    }

    /** The design prior, with the data so far added. */
    TwoByTwo design() {
        return updated(statedDesign);
    }

    /** The analysis prior, with the data so far added. It is the design prior unless another was given. */
    TwoByTwo analysis() {
        return updated(statedAnalysis.orElse(statedDesign));
    }

    boolean hasObserved() {
        return observed.isPresent();
    }

    /** The sentence on a separate analysis prior, if there is one. It must follow the sentence on the design prior. */
    Optional<Sentence> analysisSentence() {
        return statedAnalysis.map(
                prior -> Sentence.design("These serve only to predict the data: the analysis will use "
                                + OddsRatioFamily.betaPriors(prior) + ".")
                        .stating(OddsRatioOptions.ANALYSIS_PRIOR));
    }

    /** The sentence on the data so far, if there are any. The function puts their table into words. */
    Optional<Sentence> observedSentence(Function<TwoByTwo, String> words) {
        return observed.map(table -> Sentence.assumption("The data so far (" + words.apply(table) + ") were added to "
                        + (statedAnalysis.isPresent() ? "both priors." : "the prior."))
                .stating(OddsRatioOptions.OBSERVED));
    }

    private TwoByTwo updated(TwoByTwo prior) {
        return observed.map(prior::plus).orElse(prior);
    }
}
