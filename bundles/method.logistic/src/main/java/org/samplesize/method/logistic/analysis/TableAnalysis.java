package org.samplesize.method.logistic.analysis;

import java.util.List;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.counts.ExactTableTest;
import org.samplesize.core.counts.TableFormula;
import org.samplesize.core.counts.TwoCounts;
import org.samplesize.core.power.ExactSum;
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

/** A classical test of one 2x2 table with fixed numbers of cases and controls. */
public record TableAnalysis(TableFormula choice) implements Analysis {
    static final Terms EXPOSED = Terms.trend(Exposure.ofLevels(List.of(0.0, 1.0)));

    private static final double WORK_AGAINST_A_MARGIN = 250;

    @Override
    public String testName() {
        return choice.testName();
    }

    @Override
    public Terms terms() {
        return EXPOSED;
    }

    @Override
    public Signal formula(Expected data) {
        if (data.hasMargin()) {
            return sums(Expected.table(data.rows()), data).signal(correction());
        }
        return choice.signal(
                Expected.exposed(data.rows()),
                data.rows().controlTotal() / data.rows().caseTotal());
    }

    @Override
    public double association(Expected data) {
        return data.hasMargin()
                ? sums(Expected.table(data.rows()), data).excess()
                : Expected.exposed(data.rows()).difference();
    }

    @Override
    public double oddsRatio(Expected data) {
        return Math.exp(Margins.slope(data.rows()));
    }

    @Override
    public Decision decision(Expected data, Draws draws, Rejection test) {
        TwoProportions truth = Expected.exposed(data.rows());
        if (!data.hasMargin()) {
            return new Decision(
                    choice.work(truth, draws.size(), test),
                    study -> choice.rejects(Expected.table(study.get(0)), test));
        } else if (choice == TableFormula.FISHER) {
            ExactTableTest fisher = new ExactTableTest(data.nullOddsRatio());
            return new Decision(
                    fisher.work(truth, draws.size()), study -> fisher.rejects(Expected.table(study.get(0)), test));
        }
        return new Decision(WORK_AGAINST_A_MARGIN, study -> test.rejects(z(Expected.table(study.get(0)), data)));
    }

    @Override
    public ExactSum sum(Expected data, StudySize size, Rejection test) {
        TwoProportions truth = Expected.exposed(data.rows());
        if (!data.hasMargin()) {
            return choice.sum(truth, size, test);
        } else if (choice == TableFormula.FISHER) {
            return new ExactTableTest(data.nullOddsRatio()).sum(truth, size, test);
        }
        return TwoCounts.ofTable(truth, size, table -> z(table, data)).sum(test, WORK_AGAINST_A_MARGIN);
    }

    @Override
    public void describeTo(PowerAnalysis engine) {
        choice.describeTo(engine);
    }

    @Override
    public List<Sentence> source() {
        return choice.source();
    }

    /** The root of the chi-square statistic against the margin. It is 0 for a table with an empty row or column. */
    private double z(TwoByTwo counts, Expected data) {
        ScoreSums sums = sums(counts, data);
        return sums.nullVariance() == 0 ? 0 : sums.z(correction());
    }

    private static ScoreSums sums(TwoByTwo table, Expected data) {
        return ScoreSums.against(table, data.nullOddsRatio());
    }

    /** Fisher's test has no formula of its own, and takes that of the corrected test. */
    private double correction() {
        return choice == TableFormula.FLEISS_CORRECTED || choice == TableFormula.FISHER ? 0.5 : 0;
    }
}
