package org.samplesize.method.logistic.analysis;

import java.util.List;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Terms;

/** Cochran and Armitage's test for a trend in the exposure's score. */
public record TrendAnalysis(Terms terms) implements Analysis {
    private static final double WORK_PER_STUDY = 300;
    private static final double WORK_PER_ROW = 30;

    public TrendAnalysis(Exposure exposure) {
        this(Terms.trend(exposure));
    }

    @Override
    public String testName() {
        return "score test";
    }

    @Override
    public Signal formula(Expected data) {
        return sums(data.rows()).signal(0);
    }

    @Override
    public double association(Expected data) {
        return sums(data.rows()).excess();
    }

    @Override
    public double oddsRatio(Expected data) {
        return new RegressionAnalysis(TestStatistic.SCORE, terms).oddsRatio(data);
    }

    @Override
    public Decision decision(Expected data, Draws draws, Rejection test) {
        return new Decision(
                WORK_PER_STUDY + WORK_PER_ROW * draws.rows(),
                study -> test.rejects(sums(study.get(0)).z(0)));
    }

    @Override
    public ExactSum sum(Expected data, StudySize size, Rejection test) {
        return FixedTableSum.of(this, data, size, test);
    }

    @Override
    public List<Sentence> source() {
        return List.of(Sentence.of(
                Sentence.Role.SOURCE,
                "The formula is a normal approximation, with the variance of the score taken under each hypothesis."));
    }

    private ScoreSums sums(Rows rows) {
        return ScoreSums.of(terms.of(rows));
    }
}
