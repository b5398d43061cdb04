package org.samplesize.method.logistic.analysis;

import java.util.List;
import org.samplesize.api.input.Choice;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.power.ChiSquareTest;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.FisherTest;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Margins;
import org.samplesize.method.logistic.study.Terms;

/** The classical tests of one 2x2 table with fixed numbers of cases and controls, each with its formula. */
public enum TableAnalysis implements Analysis, Choice {
    FLEISS("the pooled variance under the null hypothesis, and each group's own under the alternative"),
    KELSEY("the pooled variance under both hypotheses"),
    FLEISS_CORRECTED("Fleiss's formula for the test with Yates's continuity correction"),
    FISHER("Fisher's exact test, summed over every table");

    private static final double WORK_PER_CHI_SQUARE = 140;
    private static final Terms EXPOSED = Terms.trend(Exposure.ofLevels(List.of(0.0, 1.0)));

    private final String help;

    TableAnalysis(String help) {
        this.help = help;
    }

    @Override
    public String label() {
        return switch (this) {
            case FLEISS -> "chi-square (Fleiss)";
            case KELSEY -> "chi-square (Kelsey)";
            case FLEISS_CORRECTED -> "corrected chi-square";
            case FISHER -> "Fisher's exact test";
        };
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String testName() {
        return switch (this) {
            case FLEISS, KELSEY -> "chi-square test";
            case FLEISS_CORRECTED -> "continuity-corrected chi-square test";
            case FISHER -> "Fisher's exact test";
        };
    }

    @Override
    public Terms terms() {
        return EXPOSED;
    }

    /** For Fisher's test, whose power is a sum, the corrected formula guides the search and serves for huge studies. */
    @Override
    public Signal formula(Expected data) {
        TwoProportions exposed = Expected.exposed(data.rows());
        double ratio = data.rows().controlTotal() / data.rows().caseTotal();
        if (this == FLEISS_CORRECTED || this == FISHER) {
            return exposed.correctedSignal(ratio);
        }
        Signal fleiss = exposed.signal(ratio);
        return this == KELSEY ? new Signal(fleiss.effect(), fleiss.nullSd(), fleiss.nullSd(), 0) : fleiss;
    }

    @Override
    public double association(Expected data) {
        return Expected.exposed(data.rows()).difference();
    }

    @Override
    public double oddsRatio(Expected data) {
        return Math.exp(Margins.slope(data.rows()));
    }

    @Override
    public Decision decision(Expected data, Draws draws, Rejection test) {
        if (this == FISHER) {
            double work = FisherTest.trial(Expected.exposed(data.rows()), draws.size(), test)
                    .work();
            return new Decision(work, study -> FisherTest.rejects(Expected.table(study.get(0)), test));
        }
        return new Decision(
                WORK_PER_CHI_SQUARE, study -> test.rejects(chiSquare().z(Expected.table(study.get(0)))));
    }

    @Override
    public ExactSum sum(Expected data, StudySize size, Rejection test) {
        TwoProportions exposed = Expected.exposed(data.rows());
        return this == FISHER
                ? FisherTest.sum(exposed, size, test)
                : chiSquare().sum(exposed, size, test);
    }

    @Override
    public void describeTo(PowerAnalysis engine) {
        engine.saferTest("Fisher's exact test, with --formula fisher");
        if (this == FISHER) {
            engine.powerBySum();
        }
    }

    @Override
    public List<Sentence> source() {
        return this == FISHER
                ? List.of()
                : List.of(Sentence.source("The formula is that of", this == KELSEY ? Sources.KELSEY : Sources.FLEISS));
    }

    private ChiSquareTest chiSquare() {
        return this == FLEISS_CORRECTED ? ChiSquareTest.YATES : ChiSquareTest.PEARSON;
    }
}
