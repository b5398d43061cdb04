package org.samplesize.method.logistic.pattern;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.power.BinomialMasses;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.power.Trial;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.tilt.Tilts;

/**
 * A study of covariate patterns at any effect and ratio, with its test. It gives the power engine all that it needs.
 *
 * @param noise how many unrelated normal variables the analysis also adjusts for
 * @param sign for an effect that is claimed: -1 if the estimate falls as such an effect rises, and otherwise 1
 */
public record PatternStudy(Shares shares, RowsTest test, int noise, DoubleUnaryOperator sign) {

    /** Tables less likely than this share of alpha are left out of a sum. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final double WORK_PER_TABLE = 2000;

    /** The expected shares of all subjects, as they will be recorded. */
    @FunctionalInterface
    public interface Shares {
        Rows at(double effect, double ratio);
    }

    /** For a test whose estimate rises with the effect. */
    public PatternStudy(Shares shares, RowsTest test) {
        this(shares, test, 0, claimed -> 1);
    }

    public RowsTest.Expected expect(double effect, double ratio) {
        return test.expect(shares.at(effect, ratio));
    }

    /** Gives the analysis this study's formula and its real test. */
    public PowerAnalysis supply(PowerAnalysis analysis) {
        return analysis.formula((effect, ratio) -> expect(effect, ratio).power())
                .exact(this::sum)
                .trials(this::trial)
                .tiltedTrials(this::tilted);
    }

    public Trial trial(double effect, StudySize size, Rejection rejection) {
        Rows expected = shares.at(effect, size.ratio());
        StudySampler sampler = new StudySampler(expected, size, noise);
        Predicate<Rows> rejects = rejects(expected, rejection);
        return new Trial(sampler.work(test), random -> rejects.test(sampler.draw(random).rows));
    }

    /** For a level too small to count. A study of cases alone has no controls to tilt against. */
    public TiltedTrial tilted(double effect, StudySize size, Rejection rejection) {
        Rows expected = shares.at(effect, size.ratio());
        if (expected.controlTotal() == 0) {
            return TiltedTrial.NONE;
        }
        Predicate<Rows> rejects = rejects(expected, rejection);
        List<Tilts.Stratum> whole = List.of(new Tilts.Stratum(test.terms(expected), size));
        return Tilts.trial(
                whole, test.df(), rejection.alpha(), new StudySampler(expected, size, noise).work(test), tilt -> {
                    StudySampler sampler =
                            new StudySampler(tilt.get(0).shares().withColumns(expected.columns()), size, noise);
                    return random -> {
                        StudySampler.Drawn study = sampler.draw(random);
                        return rejects.test(study.rows)
                                ? Optional.of(other -> study.logRatio(other.get(0)))
                                : Optional.empty();
                    };
                });
    }

    /** For one 2x2 table with fixed groups. */
    private ExactSum sum(double effect, StudySize size, Rejection rejection) {
        Rows table = shares.at(effect, size.ratio());
        if (table.size() != 2 || size.second() == 0) {
            return ExactSum.NONE;
        }
        double[] ill = MathArrays.normalizeArray(table.cases(), 1);
        double[] well = MathArrays.normalizeArray(table.controls(), 1);
        double tables = BinomialMasses.span(size.first(), ill[0], ill[1])
                * BinomialMasses.span(size.second(), well[0], well[1]);
        return new ExactSum(WORK_PER_TABLE * tables, () -> {
            Predicate<Rows> rejects = rejects(table, rejection);
            BinomialMasses cases = new BinomialMasses(size.first(), ill[0], ill[1]);
            BinomialMasses controls = new BinomialMasses(size.second(), well[0], well[1]);
            double sum = 0;
            for (long a = cases.first(); a < cases.end(); a++) {
                for (long c = controls.first(); c < controls.end(); c++) {
                    double chance = cases.at(a) * controls.at(c);
                    boolean counts = chance > NEGLIGIBLE * rejection.alpha()
                            && rejects.test(new Rows(table.columns(), split(a, size.first()), split(c, size.second())));
                    sum += counts ? chance : 0;
                }
            }
            return sum;
        });
    }

    private Predicate<Rows> rejects(Rows expected, Rejection rejection) {
        return test.rejects(
                expected, noise, rejection, rejection.sides() == 2 ? 1 : sign.applyAsDouble(rejection.claimed()));
    }

    private static double[] split(long first, long total) {
        return new double[] {(double) first, (double) (total - first)};
    }
}
