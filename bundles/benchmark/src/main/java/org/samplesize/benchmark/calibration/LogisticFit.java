package org.samplesize.benchmark.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** A logistic regression, plain or conditional, by Newton's method, written apart from the methods' own. */
final class LogisticFit {
    /** The terms start with a 1, and end with those that are tested. The offset is added to the log odds. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and a list would slow every fit.
    record Row(double[] terms, double events, double trials, double offset) {}

    private static final int MOST_STEPS = 40;

    private final List<Row> rows;
    /** For a conditional fit, the rows in each set, which starts with its case. It is 0 for a plain fit. */
    private final int setSize;

    private double[] coefficients;
    private double[] step;
    private double[][] equations = new double[0][];
    private double deviance;

    /** Only as many of each row's terms are used as there are starting values. */
    LogisticFit(List<Row> rows, int setSize, double[] start) {
        this(rows, setSize, start, MOST_STEPS);
    }

    private LogisticFit(List<Row> rows, int setSize, double[] start, int mostSteps) {
        this.setSize = setSize;
        this.rows = rows;
        coefficients = start;
        step = new double[start.length];
        evaluate();
        for (int count = 0; count < mostSteps && solve() > 1e-3; count++) {
            double[] from = coefficients;
            double before = deviance;
            double length = 1;
            do {
                coefficients = MathArrays.ebeAdd(from, MathArrays.scale(length, step));
                evaluate();
                length /= 2;
            } while (!(deviance <= before) && length > 1e-6);
        }
    }

    double[] coefficients() {
        return MathArrays.ebeAdd(coefficients, step);
    }

    /** An estimate that runs to infinity still takes long steps when the deviance has stopped falling. */
    boolean isFinite() {
        return Arrays.stream(step).allMatch(change -> Math.abs(change) < 0.2);
    }

    /** Wald's test of the terms from {@code first} on. An estimate that runs to infinity adds next to nothing. */
    Statistic wald(int first) {
        double[] b = coefficients();
        return Statistic.ofParts(equations, first, j -> Numbers.sum(b.length - j, k -> equations[j][j + k] * b[j + k]));
    }

    /** The likelihood-ratio test of the terms that a smaller model lacks. */
    Statistic likelihoodRatio(LogisticFit smaller) {
        int df = Statistic.ofParts(equations, smaller.step.length, j -> 0).df();
        double root = Math.sqrt(Math.max(0, smaller.deviance - deviance));
        return new Statistic(Math.copySign(root, coefficients[coefficients.length - 1]), df);
    }

    /** The score test of the term that follows this model's. */
    Statistic scoreOfNextTerm() {
        LogisticFit larger = new LogisticFit(rows, setSize, Arrays.copyOf(coefficients(), step.length + 1), 0);
        return Statistic.ofParts(larger.equations, step.length, j -> larger.equations[j][j + 1]);
    }

    /** Finds Newton's step, and gives the fall in deviance that it promises. */
    private double solve() {
        int width = step.length;
        double gain = 0;
        step = new double[width];
        for (int j = width - 1; j >= 0; j--) {
            if (equations[j][j] > 0) {
                step[j] = equations[j][width];
                gain += step[j] * step[j] / equations[j][j];
                for (int k = j + 1; k < width; k++) {
                    step[j] -= equations[j][k] * step[k];
                }
                step[j] /= equations[j][j];
            }
        }
        return gain;
    }

    /** Sets the deviance, and the eliminated information with the score as its last column. */
    private void evaluate() {
        int width = coefficients.length;
        equations = new double[width][width + 1];
        deviance = 0;
        if (setSize == 0) {
            addRows();
        } else {
            addSets();
        }
        Statistic.eliminate(equations);
    }

    /** The intercept is constant within sets, so it gets no information and the elimination leaves it out. */
    private void addSets() {
        double[][] terms = new double[setSize][];
        double[] weights = new double[setSize];
        for (int first = 0; first < rows.size(); first += setSize) {
            double ofCase = logOdds(rows.get(first));
            for (int member = 0; member < setSize; member++) {
                terms[member] = rows.get(first + member).terms();
                weights[member] = Math.exp(logOdds(rows.get(first + member)) - ofCase);
            }
            deviance += 2 * Math.log(StatUtils.sum(weights));
            MatchedSets.addSet(terms, weights, 0, equations);
        }
    }

    private double logOdds(Row row) {
        double sum = row.offset();
        for (int j = 0; j < coefficients.length; j++) {
            sum += coefficients[j] * row.terms()[j];
        }
        return sum;
    }

    private void addRows() {
        int width = coefficients.length;
        for (Row row : rows) {
            double[] x = row.terms();
            double logOdds = logOdds(row);
            double lesserOdds = Math.exp(-Math.abs(logOdds));
            double greater = 1 / (1 + lesserOdds);
            double residual = row.events() - row.trials() * (logOdds > 0 ? greater : lesserOdds * greater);
            double weight = row.trials() * lesserOdds * greater * greater;
            deviance += 2 * (row.trials() * (Math.max(0, logOdds) - Math.log(greater)) - row.events() * logOdds);
            for (int j = 0; j < width; j++) {
                double[] sums = equations[j];
                double weighted = weight * x[j];
                sums[width] += residual * x[j];
                for (int k = j; k < width; k++) {
                    sums[k] += weighted * x[k];
                }
            }
        }
    }
}
