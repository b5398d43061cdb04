package org.samplesize.method.logistic.analysis;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.counts.TableFormula;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Confounders;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Misclassification;
import org.samplesize.method.logistic.study.Patterns;
import org.samplesize.method.logistic.study.Terms;

/**
 * An analysis of one exposure that also adjusts for covariates, of which only this is known: they explain a share R^2 of the true
 * exposure's variance among all the study's subjects. By Hsieh's allowance, a study then counts as 1 - R^2 times its size. The
 * real test gives each simulated study one normal covariate that explains so much, and has no effect of its own.
 *
 * <p>If the exposure x is recorded with errors, as w, the covariates still follow x. They then tell of the outcome y even given
 * w, and adjusting for them takes away part of the effect. By linear projection, among all subjects:
 *
 * <pre>
 * cov(y, w | covariates) = cov(y, w) - R^2 cov(y, x) cov(w, x) / var(x)
 * var(w | covariates) = var(w) (1 - R^2 cor(w, x)^2)
 * </pre>
 *
 * Without errors these give Hsieh's factor.
 *
 * @param plain the analysis without the covariates, whose formula is a {@link Signal}
 */
public record HsiehAnalysis(Analysis plain, double rSquared, Misclassification errors) implements Analysis {
    @Override
    public String testName() {
        return regression().testName();
    }

    @Override
    public Terms terms() {
        return plain.terms();
    }

    @Override
    public Signal formula(Expected data) {
        Signal signal = (Signal) plain.formula(data);
        double kept = Math.sqrt(varianceKept(data));
        return new Signal(
                signal.effect() * Math.abs(effectKept(data)) / kept,
                signal.nullSd(),
                signal.sd(),
                signal.correction() / kept);
    }

    @Override
    public double association(Expected data) {
        return plain.association(data) * effectKept(data);
    }

    @Override
    public double oddsRatio(Expected data) {
        List<Rows> recorded =
                List.of(errors.recorded(withCovariates(data.truth().get(0)), 0));
        return regression().oddsRatio(data.recordedAs(recorded));
    }

    @Override
    public Decision decision(Expected data, Draws draws, Rejection test) {
        return regression().decision(data, draws, test);
    }

    /** Treats the study as a cohort with an intercept of 0 and each row's own log odds, and splits its rows by the covariate. */
    @Override
    public Rows withCovariates(Rows truth) {
        double[] everybody = MathArrays.ebeAdd(truth.cases(), truth.controls());
        double[] logOdds = new double[truth.size()];
        Arrays.setAll(
                logOdds,
                i -> Math.log(truth.cases()[i] + Double.MIN_NORMAL)
                        - Math.log(truth.controls()[i] + Double.MIN_NORMAL));
        Confounders covariate = new Confounders(List.of(), List.of(new Confounders.Normal(1, Math.sqrt(rSquared))));
        return covariate
                .addTo(new Patterns(truth.columns(), everybody, logOdds), x -> x)
                .cohort(0);
    }

    @Override
    public boolean canBeTilted() {
        return false;
    }

    @Override
    public void describeTo(PowerAnalysis engine) {
        if (plain.equals(new TableAnalysis(TableFormula.FLEISS_CORRECTED))) {
            engine.formulaCalled("a formula with a continuity correction, which that test lacks");
        }
    }

    @Override
    public List<Sentence> source() {
        return plain.source();
    }

    /** The share of the recorded exposure's variance that the covariates leave unexplained. */
    public double varianceKept(Expected data) {
        if (errors.isNone()) {
            return 1 - rSquared;
        }
        Rows truth = data.truth().get(0);
        return 1 - rSquared * Math.pow(recordedPerTrue(truth), 2) * variance(truth) / variance(data.rows());
    }

    /**
     * The share of the recorded exposure's covariance with the outcome that is left. Differential errors can make it
     * negative.
     */
    private double effectKept(Expected data) {
        if (errors.isNone()) {
            return 1 - rSquared;
        }
        Rows truth = data.truth().get(0);
        double recorded = Expected.exposed(data.rows()).difference();
        return recorded == 0
                ? 1
                : 1 - rSquared * Expected.exposed(truth).difference() * recordedPerTrue(truth) / recorded;
    }

    /** The slope of the recorded exposure on the true one among all subjects: cov(w, x) / var(x). */
    private double recordedPerTrue(Rows truth) {
        TwoByTwo table = Expected.table(truth);
        double sensitivity = (table.a() * errors.cases().sensitivity()
                        + table.c() * errors.controls().sensitivity())
                / (table.a() + table.c());
        double specificity = (table.b() * errors.cases().specificity()
                        + table.d() * errors.controls().specificity())
                / (table.b() + table.d());
        return sensitivity + specificity - 1;
    }

    /**
     * The chi-square test of a table is the score test of its regression, so that is the one which adjusts for the
     * covariates.
     */
    private RegressionAnalysis regression() {
        return new RegressionAnalysis(
                plain instanceof TableAnalysis ? TestStatistic.SCORE : TestStatistic.WALD, terms());
    }

    private static double variance(Rows binary) {
        TwoByTwo table = Expected.table(binary);
        return (table.a() + table.c()) * (table.b() + table.d());
    }
}
