package org.samplesize.method.logistic.study;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The variable of a population whose effect is studied.
 *
 * @param column its place among the variables
 * @param levels how many it has, or 0 if it is measured
 * @param score gives the dose that an analysis uses from the variable's value, which for levels is the level's number
 */
public record Exposure(int column, Kind kind, int levels, DoubleUnaryOperator score) {
    /** How an exposure is distributed. */
    public enum Kind {
        LEVELS,
        NORMAL,
        /** Measured, with the values that a pilot had. */
        OBSERVED
    }

    /** The first variable, with levels that have these scores. */
    public static Exposure ofLevels(List<Double> scores) {
        double[] doses = new double[scores.size()];
        for (int level = 0; level < doses.length; level++) {
            doses[level] = scores.get(level);
        }
        return new Exposure(0, Kind.LEVELS, doses.length, level -> doses[(int) level]);
    }

    /** The first variable, which is standard normal. One standard deviation is this many units of dose. */
    public static Exposure normal(double sd) {
        return new Exposure(0, Kind.NORMAL, 0, x -> sd * x);
    }

    /** The dose of the first level above the reference, or of one standard deviation. */
    public double step() {
        return score.applyAsDouble(1);
    }

    public Exposure inColumn(int place) {
        return new Exposure(place, kind, levels, score);
    }
}
