package org.samplesize.method.sequential.regression;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.samplesize.core.regression.Coefficient;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Subjects;
import org.samplesize.core.regression.WeightedSums;
import org.samplesize.method.sequential.rule.Arm;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Evidence;

/**
 * The logistic regression of a growing study. Its numbers of subjects are always current; all else is as of the last {@link
 * #refit}.
 */
public final class RegressionEvidence implements Evidence {
    /**
     * If the variance's relative slope against the share of cases is below this, which is the error of the fit, neither arm
     * is preferred.
     */
    private static final double FLAT = 1e-6;

    private static final long WORK_PER_ROW = 10;
    private static final long PASSES_PER_ROOT = 10;

    /** How each arm's distribution of exposure is estimated. */
    public enum ExposureWeights {
        /** Each of the arm's own subjects has the same weight, as in Ghosh and Mukherjee (2006). */
        EMPIRICAL,
        /**
         * Every subject is weighted by its fitted chance of being in the arm. The slope of the {@link VarianceProfile} is
         * then exact, and its root steadier.
         */
        FITTED
    }

    private final List<WeightedPredictor> terms;
    private final Subjects subjects;
    private final Basis basis;
    private final ExposureWeights steering;
    private final LogisticFitter likelihood;
    private final LogisticFitter posterior;
    private final Map<ExposureWeights, VarianceProfile> profiles = new EnumMap<>(ExposureWeights.class);
    private Optional<LogisticFitter.Fit> fit = Optional.empty();
    private Optional<LogisticFitter.Fit> mode = Optional.empty();
    private OptionalDouble bestFraction = OptionalDouble.empty();
    private long steeringWork;

    /**
     * Starts with no subjects.
     *
     * @param basis any but maximum likelihood needs priors on the terms
     * @param steering the weights by which the next arm and the best share of cases are found
     */
    public RegressionEvidence(List<WeightedPredictor> terms, Basis basis, ExposureWeights steering) {
        this.terms = List.copyOf(terms);
        subjects = new Subjects(terms.stream().map(WeightedPredictor::predictor).toList());
        this.basis = basis;
        this.steering = steering;
        likelihood = new LogisticFitter(subjects, /* withPrior= */ false);
        posterior = new LogisticFitter(subjects, /* withPrior= */ true);
    }

    /** Adds a subject, with one value for each term in the user's units. */
    public void add(boolean isCase, double... values) {
        subjects.add(isCase, values);
    }

    public void refit() {
        profiles.clear();
        bestFraction = OptionalDouble.empty();
        fit = likelihood.fit();
        mode = basis == Basis.MLE ? Optional.empty() : posterior.fit();
    }

    /** The names of the terms that have one value in every row. */
    public List<String> constantTerms() {
        return names(subjects::isConstant);
    }

    /** The names of the terms that, alone, part the cases from the controls. */
    public List<String> separatingTerms() {
        return names(term -> subjects.separates(term) && !subjects.isConstant(term));
    }

    /** Each subject's part of the information on a term: p (1 - p) (x - mean)^2. Empty if there is no fit. */
    public Optional<double[]> informationByRow(int term) {
        return fit.or(() -> mode).map(found -> {
            double[] x = subjects.column(term);
            double[] weights = Arrays.stream(found.odds())
                    .map(odds -> odds / (1 + odds) / (1 + odds))
                    .toArray();
            double mean = WeightedSums.of(weights, x) / Arrays.stream(weights).sum();
            return IntStream.range(0, weights.length)
                    .mapToDouble(i -> weights[i] * (x[i] - mean) * (x[i] - mean))
                    .toArray();
        });
    }

    private List<String> names(IntPredicate test) {
        return IntStream.range(0, terms.size())
                .filter(test)
                .mapToObj(term -> terms.get(term).name())
                .toList();
    }

    @Override
    public long cases() {
        return subjects.cases();
    }

    @Override
    public long controls() {
        return (long) subjects.size() - subjects.cases();
    }

    @Override
    public double likelihoodVariance() {
        return weighted(fit);
    }

    @Override
    public double variance() {
        if (basis == Basis.MLE) {
            return weighted(fit);
        }
        for (int j = 0; j < terms.size(); j++) {
            if (subjects.isConstant(j) && terms.get(j).weight() > 0) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return weighted(mode);
    }

    private double weighted(Optional<LogisticFitter.Fit> of) {
        if (of.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = 0;
        for (int j = 0; j < terms.size(); j++) {
            double weight = terms.get(j).weight();
            sum += weight * weight * of.get().estimates().get(j).variance();
        }
        return sum;
    }

    @Override
    public double bestSplitVariance() {
        if (basis != Basis.MLE || fit.isEmpty()) {
            return variance();
        }
        return profile(ExposureWeights.FITTED).unitVariance(root(ExposureWeights.FITTED))
                / fit.get().odds().length;
    }

    @Override
    public double projectedVariance(double cases, double controls) {
        return profile(ExposureWeights.FITTED).variance(cases, controls, basis != Basis.MLE);
    }

    /** The arm that lowers the variance more. With no fit it is the smaller arm, and a case on a tie. */
    @Override
    public Arm preferred() {
        if (fit.isEmpty()) {
            return cases() <= controls() ? Arm.CASE : Arm.CONTROL;
        }
        steeringWork += WORK_PER_ROW * total();
        double slope = profile(steering).relativeSlope((double) cases() / (double) total());
        if (Math.abs(slope) < FLAT) {
            return Arm.EITHER;
        }
        return slope < 0 ? Arm.CASE : Arm.CONTROL;
    }

    /** The best share of cases. With no fit it is a half, so that batches too fill the smaller arm. */
    @Override
    public double bestFraction() {
        if (bestFraction.isEmpty()) {
            bestFraction = OptionalDouble.of(fit.isEmpty() ? 0.5 : root(steering));
        }
        return bestFraction.getAsDouble();
    }

    /** The posterior is known by its mode and curvature alone, so there are no estimates on the exact basis. */
    @Override
    public List<Coefficient> estimates(Basis wanted) {
        boolean hasPrior = terms.get(0).predictor().prior().isPresent();
        Optional<LogisticFitter.Fit> found = switch (wanted) {
            case MLE -> fit;
            case LAPLACE -> hasPrior ? mode.or(posterior::fit) : Optional.empty();
            case POSTERIOR -> Optional.empty();
        };
        return found.map(any -> List.copyOf(any.estimates())).orElse(List.of());
    }

    @Override
    public long work() {
        return likelihood.work() + posterior.work() + steeringWork;
    }

    private double root(ExposureWeights weighting) {
        steeringWork += PASSES_PER_ROOT * WORK_PER_ROW * total();
        return profile(weighting)
                .bestFraction(
                        (double) fit.orElseThrow().cases() / fit.orElseThrow().odds().length);
    }

    private VarianceProfile profile(ExposureWeights weighting) {
        return profiles.computeIfAbsent(weighting, this::newProfile);
    }

    private VarianceProfile newProfile(ExposureWeights weighting) {
        double[] odds = fit.orElseThrow().odds();
        double perCase = 1.0 / fit.orElseThrow().cases();
        double perControl = 1.0 / (odds.length - fit.orElseThrow().cases());
        double[] ratios = new double[odds.length];
        double[] caseMasses = new double[odds.length];
        double[] controlMasses = new double[odds.length];
        for (int i = 0; i < odds.length; i++) {
            ratios[i] = odds[i] * (perCase / perControl);
            if (weighting == ExposureWeights.FITTED) {
                caseMasses[i] = perCase * odds[i] / (1 + odds[i]);
                controlMasses[i] = perControl / (1 + odds[i]);
            } else if (subjects.isCase(i)) {
                caseMasses[i] = perCase;
            } else {
                controlMasses[i] = perControl;
            }
        }
        double[][] columns = new double[terms.size()][];
        Arrays.setAll(columns, subjects::column);
        return new VarianceProfile(terms, columns, ratios, caseMasses, controlMasses);
    }
}
