package org.samplesize.method.logistic.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Rows;

/**
 * A population as its covariate patterns. A pattern is one combination of the variables' values, and has its share of the people
 * and its true log odds ratio. Each variable after the first may depend on the first, but on no other.
 */
public final class Patterns {

    private final List<double[]> columns;
    private final double[] shares;
    private final double[] logOddsRatios;

    /** Keeps the arrays, which the caller must not change. */
    public Patterns(List<double[]> columns, double[] shares, double[] logOddsRatios) {
        this.columns = columns;
        this.shares = shares;
        this.logOddsRatios = logOddsRatios;
    }

    /** One variable, whose values number its levels from 0. */
    public static Patterns ofLevels(double... shares) {
        double[] levels = new double[shares.length];
        for (int level = 0; level < levels.length; level++) {
            levels[level] = level;
        }
        return new Patterns(List.of(levels), shares, new double[shares.length]);
    }

    /** One standard normal variable. */
    public static Patterns ofNormal(Nodes nodes) {
        return new Patterns(List.of(nodes.values), nodes.weights, new double[nodes.count()]);
    }

    public int size() {
        return shares.length;
    }

    public double value(int variable, int pattern) {
        return columns.get(variable)[pattern];
    }

    /** The same patterns with an amount added to each one's log odds ratio. The function takes the pattern's number. */
    public Patterns plus(IntToDoubleFunction more) {
        double[] sums = new double[size()];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = logOddsRatios[i] + more.applyAsDouble(i);
        }
        return new Patterns(columns, shares, sums);
    }

    /** The same patterns with the effect of the first variable added, whose levels have these odds ratios. */
    public Patterns withOddsRatios(double[] byLevel) {
        double[] logs = new double[byLevel.length];
        for (int level = 0; level < logs.length; level++) {
            logs[level] = Math.log(byLevel[level]);
        }
        double[] levels = columns.get(0);
        return plus(i -> logs[(int) levels[i]]);
    }

    /** The mean of a function of the first variable. */
    public double mean(DoubleUnaryOperator function) {
        return IntStream.range(0, size())
                .mapToDouble(i -> shares[i] * function.applyAsDouble(value(0, i)))
                .sum();
    }

    /** Adds a variable z with logit P(z = 1 | x) = c + shift(x), where x is the first variable and c gives z its share. */
    public Patterns withBinary(double share, DoubleUnaryOperator shift, double logOddsRatio) {
        double[] shifts = Arrays.stream(columns.get(0)).map(shift).toArray();
        double intercept = Risk.interceptFor(Math.log(share / (1 - share)), shares, shifts);
        return split(
                2,
                (i, z) -> z,
                (i, z) -> 1 / (1 + LogisticFitter.odds((1 - 2 * z) * (intercept + shifts[i]))),
                logOddsRatio);
    }

    /** Adds a normal variable whose variance is 1 given the first. */
    public Patterns withNormal(Nodes nodes, DoubleUnaryOperator mean, double logOddsRatio) {
        return split(
                nodes.count(),
                (i, node) -> mean.applyAsDouble(value(0, i)) + nodes.values[node],
                (i, node) -> nodes.weights[node],
                logOddsRatio);
    }

    /** The controls and, in some proportion to them, the cases, if these patterns describe the controls. */
    Rows besideControls() {
        double largest = StatUtils.max(logOddsRatios);
        double[] cases = new double[size()];
        for (int i = 0; i < cases.length; i++) {
            cases[i] = shares[i] * Math.exp(logOddsRatios[i] - largest);
        }
        return new Rows(columns, cases, shares);
    }

    /** The shares who do and do not become cases, if these patterns describe everybody. */
    public Rows cohort(double intercept) {
        double[] cases = new double[size()];
        double[] controls = new double[size()];
        for (int i = 0; i < cases.length; i++) {
            double odds = LogisticFitter.odds(intercept + logOddsRatios[i]);
            controls[i] = shares[i] / (1 + odds);
            cases[i] = controls[i] * odds;
        }
        return new Rows(columns, cases, controls);
    }

    double[] shares() {
        return shares;
    }

    double[] logOddsRatios() {
        return logOddsRatios;
    }

    /** A number for one of the parts into which a pattern is split. */
    @FunctionalInterface
    private interface Part {
        double of(int pattern, int part);
    }

    private Patterns split(int parts, Part value, Part chance, double logOddsRatio) {
        int[] parents = IntStream.range(0, size() * parts).map(i -> i / parts).toArray();
        double[] values = new double[parents.length];
        double[] splitShares = new double[parents.length];
        double[] logOdds = new double[parents.length];
        for (int i = 0; i < parents.length; i++) {
            values[i] = value.of(parents[i], i % parts);
            splitShares[i] = shares[parents[i]] * chance.of(parents[i], i % parts);
            logOdds[i] = logOddsRatios[parents[i]] + logOddsRatio * values[i];
        }
        List<double[]> wider = new Rows(columns, shares, shares).columnsAt(parents);
        wider.add(values);
        return new Patterns(wider, splitShares, logOdds);
    }
}
