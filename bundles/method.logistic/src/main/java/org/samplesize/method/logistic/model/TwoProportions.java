package org.samplesize.method.logistic.model;

import org.samplesize.api.input.Choice;
import org.samplesize.api.input.TwoByTwo;

/** The shares exposed among cases and among controls, compared by a chi-square test. */
public record TwoProportions(double controlExposure, double oddsRatio) {
    /** How the power of the test is approximated. */
    public enum Formula implements Choice {
        FLEISS("the pooled variance under the null hypothesis, and each group's own under the alternative"),
        KELSEY("the pooled variance under both hypotheses"),
        FLEISS_CORRECTED("Fleiss's formula for the test with Yates's continuity correction");

        private final String help;

        Formula(String help) {
            this.help = help;
        }

        @Override
        public String help() {
            return help;
        }
    }

    public double caseExposure() {
        return controlExposure * oddsRatio / normaliser();
    }

    /** The expected table, as shares of all subjects. */
    public TwoByTwo shares(double ratio) {
        double cases = 1 / (1 + ratio);
        double controls = ratio * cases;
        double unexposed = 1 - controlExposure;
        return new TwoByTwo(
                cases * caseExposure(),
                cases * unexposed / normaliser(),
                controls * controlExposure,
                controls * unexposed);
    }

    /** With this many controls per case. */
    public Signal signal(Formula formula, double ratio) {
        TwoByTwo table = shares(ratio);
        // p1 - p0, in a form that does not cancel when the odds ratio is near 1.
        double difference = controlExposure * (1 - controlExposure) * Math.abs(oddsRatio - 1) / normaliser();
        double reciprocals = 1 / table.cases() + 1 / table.controls();
        double pooled = Math.sqrt((table.a() + table.c()) * (table.b() + table.d()) * reciprocals);
        double separate = Math.sqrt(table.a() * table.b() / Math.pow(table.cases(), 3)
                + table.c() * table.d() / Math.pow(table.controls(), 3));
        return switch (formula) {
            case FLEISS -> new Signal(difference, pooled, separate, 0);
            case KELSEY -> new Signal(difference, pooled, pooled, 0);
            case FLEISS_CORRECTED -> new Signal(difference, pooled, separate, reciprocals / 2);
        };
    }

    private double normaliser() {
        return 1 - controlExposure + controlExposure * oddsRatio;
    }
}
