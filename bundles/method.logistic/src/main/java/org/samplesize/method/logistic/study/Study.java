package org.samplesize.method.logistic.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.result.Side;
import org.samplesize.core.design.Significance;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.power.Bias;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Rows;

/**
 * A study as a planner describes it, at any effect and size. The formula works on its expected data. The real test draws
 * subjects from the same population, records them with the same errors, and is applied to each simulated study.
 */
public record Study(Population population, Sampling sampling, Recording recording, Analysis analysis) {
    /** The data that the formula takes, at this effect and this many controls per case. */
    public Expected expected(double effect, double ratio) {
        return recorded(sampling.shares(population.strata().apply(effect), ratio), ratio);
    }

    /** The same study with another analysis. */
    public Study analysedBy(Analysis other) {
        return new Study(population, sampling, recording, other);
    }

    /** All that the power engine needs of this study. */
    public PowerAnalysis forEngine(Layout layout, Significance significance) {
        PowerAnalysis engine = PowerAnalysis.of(layout, population.tested().effect(), analysis.testName())
                .testCalled(
                        significance.words(analysis.testName(), analysis.terms().df()))
                .formula((effect, ratio) -> analysis.formula(expected(effect, ratio)))
                .exact((effect, size, test) -> analysis.sum(expected(effect, size.ratio()), size, oriented(test)))
                .trials((effect, size, test) -> simulation(effect, size).trial(oriented(test)))
                .tiltedTrials((effect, size, test) -> simulation(effect, size).tiltedTrial(oriented(test)))
                .smallestCell(this::smallestCell)
                .orientation(this::orientation);
        analysis.describeTo(engine);
        bias().ifPresent(engine::biasedBy);
        return engine;
    }

    /** The least expected count on which the test rests. */
    public double smallestCell(double effect, StudySize size) {
        return size.total() * analysis.smallestShare(expected(effect, size.ratio()));
    }

    /** Studies of this effect and size, with every variable that the real test adjusts for. */
    public Simulation simulation(double effect, StudySize size) {
        List<Rows> truth = expected(effect, size.ratio()).truth().stream()
                .map(analysis::withCovariates)
                .toList();
        return new Simulation(this, recorded(truth, size.ratio()), size);
    }

    /** Whether a test for trend has nothing to find, because the odds ratios rise and fall so as to cancel along the scores. */
    public boolean lacksTrend(double effect, double ratio) {
        return isTrendOverLevels()
                && analysis.formula(expected(effect, ratio)) instanceof Signal signal
                && signal.effect() < 1e-12 * signal.nullSd();
    }

    /** Whether one term is tested for three or more levels, whose odds ratios then need not lie on its line. */
    public boolean isTrendOverLevels() {
        return population.exposure().levels() > 2 && analysis.terms().df() == 1;
    }

    private Expected recorded(List<Rows> truth, double ratio) {
        List<Rows> recorded = new ArrayList<>(truth.size());
        for (Rows stratum : truth) {
            recorded.add(recording.recorded(stratum, population.exposure()));
        }
        TestedEffect tested = population.tested();
        return new Expected(
                truth, recorded, () -> expected(tested.none(), ratio), tested.nullSlope(), sampling.design());
    }

    /** As in {@link PowerAnalysis#orientation}. The odds may fall along the scores though the effect is above 1. */
    private double orientation(double effect) {
        double none = population.tested().none();
        if (analysis.terms().df() > 1) {
            return 0;
        } else if (isTrendOverLevels() && effect != none) {
            return Side.of(analysis.association(expected(effect, 1)) * Math.log(effect / none))
                    .sign();
        }
        return Side.of(population.exposure().step() * population.tested().firstPower())
                .sign();
    }

    /** Flips a one-sided test if a larger effect gives a smaller association, since the analysis knows only the association. */
    private Rejection oriented(Rejection test) {
        if (test.sides() == 2 || orientation(test.claimed()) >= 0) {
            return test;
        }
        return Rejection.of(new Significance(test.alpha(), 1), test.looks(1) ? -1 : 1, 0);
    }

    private Optional<Bias> bias() {
        Bias.Observed observed = (effect, ratio) -> orientation(effect) * analysis.association(expected(effect, ratio));
        if (sampling.design() == Design.CASE_ONLY) {
            return Optional.of(new Bias(
                    (recording.isStated() ? "misclassification or " : "") + "the case-only design",
                    "Cases alone show an interaction of odds ratios only if the disease is rare. Plan a case-control study.",
                    observed));
        } else if (recording.isStated()) {
            return Optional.of(new Bias(
                    "misclassification",
                    "Plan for a more accurate record, made alike in cases and controls.",
                    observed));
        }
        return Optional.empty();
    }
}
