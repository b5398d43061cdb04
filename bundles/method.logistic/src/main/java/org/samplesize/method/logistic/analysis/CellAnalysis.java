package org.samplesize.method.logistic.analysis;

import java.util.List;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Term;
import org.samplesize.method.logistic.study.Terms;

/**
 * The test of one term of two binary factors, from the eight cells of their table. The regression is saturated, so its estimate
 * and variance have the closed forms that Demidenko gives.
 */
public record CellAnalysis(Term term, TestStatistic statistic, InteractionScale scale, Terms terms)
        implements Analysis {
    private static final double WORK_BY_WALD = 280;
    private static final double WORK_BY_DEVIANCE = 1180;

    @Override
    public String testName() {
        return statistic.testName();
    }

    @Override
    public Signal formula(Expected data) {
        Cells cells = new Cells(data.rows());
        if (isAdditive()) {
            return Signal.of(association(data), ExcessRisk.variance(cells));
        } else if (statistic == TestStatistic.LIKELIHOOD_RATIO) {
            return Signal.of(LikelihoodRatio.signedRoot(cells, term), 1);
        }
        Signal wald = Signal.of(association(data), cells.variance(term));
        if (statistic == TestStatistic.NULL_VARIANCE) {
            return new Signal(
                    wald.effect(),
                    Math.sqrt(new Cells(data.withoutEffect().get().rows()).variance(term)),
                    wald.sd(),
                    0);
        }
        return wald;
    }

    @Override
    public double association(Expected data) {
        return isAdditive() ? ExcessRisk.of(new Cells(data.rows())) : Math.log(oddsRatio(data));
    }

    @Override
    public double oddsRatio(Expected data) {
        return new Cells(data.rows()).oddsRatio(term);
    }

    @Override
    public Decision decision(Expected data, Draws draws, Rejection test) {
        return new Decision(
                statistic == TestStatistic.LIKELIHOOD_RATIO ? WORK_BY_DEVIANCE : WORK_BY_WALD,
                study -> test.rejects(z(new Cells(study.get(0)))));
    }

    @Override
    public double smallestShare(Expected data) {
        return new Cells(data.rows()).smallest(term);
    }

    /** On the additive scale the null hypothesis is not a log odds ratio of 0. */
    @Override
    public boolean canBeTilted() {
        return !isAdditive();
    }

    @Override
    public void describeTo(PowerAnalysis engine) {
        if (statistic == TestStatistic.NULL_VARIANCE) {
            engine.formulaCalled("the null-variance formula, which is for comparison only");
        }
    }

    @Override
    public List<Sentence> source() {
        return List.of(Sentence.source("The method is that of", Sources.DEMIDENKO_2008));
    }

    public boolean isAdditive() {
        return scale == InteractionScale.ADDITIVE;
    }

    /** The statistic of one study's counts, which is standard normal under the null hypothesis. */
    double z(Cells counts) {
        if (isAdditive()) {
            return ExcessRisk.wald(counts);
        }
        return statistic == TestStatistic.LIKELIHOOD_RATIO
                ? LikelihoodRatio.signedRoot(counts, term)
                : counts.wald(term);
    }
}
