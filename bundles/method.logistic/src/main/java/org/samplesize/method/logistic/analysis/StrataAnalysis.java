package org.samplesize.method.logistic.analysis;

import java.util.List;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Terms;

/** The Cochran-Mantel-Haenszel test of a binary exposure over strata, with Woolson's formula. */
public enum StrataAnalysis implements Analysis, Choice {
    WOOLSON(0, "the test without a continuity correction"),
    WOOLSON_CORRECTED(0.5, "the test with one, which R's mantelhaen.test has by default");

    private final double correction;
    private final String help;

    StrataAnalysis(double correction, String help) {
        this.correction = correction;
        this.help = help;
    }

    @Override
    public String label() {
        return switch (this) {
            case WOOLSON -> "without correction";
            case WOOLSON_CORRECTED -> "with continuity correction";
        };
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String testName() {
        return (correction > 0 ? "continuity-corrected " : "") + "Cochran-Mantel-Haenszel test";
    }

    /** The test needs large cells only in the strata taken together, which is how an analysis's cells are counted. */
    @Override
    public Terms terms() {
        return TableAnalysis.EXPOSED;
    }

    @Override
    public Signal formula(Expected data) {
        return sums(data).signal(correction);
    }

    @Override
    public double association(Expected data) {
        return sums(data).excess();
    }

    @Override
    public double oddsRatio(Expected data) {
        double concordant = 0;
        double discordant = 0;
        for (Rows stratum : data.strata()) {
            TwoByTwo table = Expected.table(stratum);
            concordant += table.a() * table.d() / (table.cases() + table.controls());
            discordant += table.b() * table.c() / (table.cases() + table.controls());
        }
        return concordant / discordant;
    }

    /** Without a margin the test's work is given as 0, since it is negligible beside that of drawing the strata. */
    @Override
    public Decision decision(Expected data, Draws draws, Rejection test) {
        if (data.hasMargin()) {
            StrataAgainstMargin sums = new StrataAgainstMargin(data.nullOddsRatio());
            return new Decision(
                    StrataAgainstMargin.WORK_PER_STRATUM * data.strata().size(),
                    study -> test.rejects(sums.of(study).z(correction)));
        }
        return new Decision(0, study -> {
            ScoreSums sum = ScoreSums.ZERO;
            for (Rows stratum : study) {
                sum = sum.plus(ScoreSums.of(stratum).givenMargins(stratum.caseTotal() + stratum.controlTotal()));
            }
            return test.rejects(sum.z(correction));
        });
    }

    @Override
    public void describeTo(PowerAnalysis engine) {
        if (correction == 0) {
            engine.saferTest("the corrected test, with --formula woolson-corrected");
        }
    }

    @Override
    public List<Sentence> source() {
        return List.of(Sentence.source("The formula is that of", Sources.WOOLSON));
    }

    private static ScoreSums sums(Expected data) {
        return data.strata().stream()
                .map(stratum -> data.hasMargin()
                        ? ScoreSums.against(Expected.table(stratum), data.nullOddsRatio())
                        : ScoreSums.of(stratum))
                .reduce(ScoreSums.ZERO, ScoreSums::plus);
    }
}
