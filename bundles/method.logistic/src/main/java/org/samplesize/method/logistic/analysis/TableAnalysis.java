package org.samplesize.method.logistic.analysis;

import java.util.List;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.counts.TableFormula;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Margins;
import org.samplesize.method.logistic.study.Terms;

/** A classical test of one 2x2 table with fixed numbers of cases and controls. */
public record TableAnalysis(TableFormula choice) implements Analysis {
    static final Terms EXPOSED = Terms.trend(Exposure.ofLevels(List.of(0.0, 1.0)));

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
        return choice.signal(
                Expected.exposed(data.rows()),
                data.rows().controlTotal() / data.rows().caseTotal());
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
        return new Decision(
                choice.work(Expected.exposed(data.rows()), draws.size(), test),
                study -> choice.rejects(Expected.table(study.get(0)), test));
    }

    @Override
    public ExactSum sum(Expected data, StudySize size, Rejection test) {
        return choice.sum(Expected.exposed(data.rows()), size, test);
    }

    @Override
    public void describeTo(PowerAnalysis engine) {
        choice.describeTo(engine);
    }

    @Override
    public List<Sentence> source() {
        return choice.source();
    }
}
