package org.samplesize.method.oddsratio.precision;

import org.apache.commons.math3.util.FastMath;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Side;

/** What Woolf's interval, psi exp(+-h), must do. Its half-width h is on the log scale. */
public sealed interface WoolfGoal {

    /** The length, limit ratio or limit of an interval. */
    double measure(double estimate, double halfWidth);

    /** The value that the measure must not pass. */
    double bound();

    /** The half-width at which the measure is its bound. */
    double halfWidthFor(double estimate);

    default boolean isMet(double estimate, double halfWidth) {
        return measure(estimate, halfWidth) <= bound();
    }

    /** The name of the measure, such as "length". */
    String noun();

    /** What an interval that succeeds does: "is no longer than 3". */
    default String words() {
        return "has " + Prose.withArticle(noun()) + " of at most " + Prose.number(bound());
    }

    /** The upper limit less the lower. */
    record Length(double bound) implements WoolfGoal {
        @Override
        public double measure(double estimate, double halfWidth) {
            return 2 * estimate * Math.sinh(halfWidth);
        }

        @Override
        public double halfWidthFor(double estimate) {
            return FastMath.asinh(bound / (2 * estimate));
        }

        @Override
        public String noun() {
            return "length";
        }

        @Override
        public String words() {
            return "is no longer than " + Prose.number(bound);
        }
    }

    /** The upper limit over the lower. */
    record LimitRatio(double bound) implements WoolfGoal {
        @Override
        public double measure(double estimate, double halfWidth) {
            return Math.exp(2 * halfWidth);
        }

        @Override
        public double halfWidthFor(double estimate) {
            return Math.log(bound) / 2;
        }

        @Override
        public String noun() {
            return "limit ratio";
        }
    }

    /** The whole interval must lie on this side of the bound: its lower limit above it, or its upper limit below it. */
    record Limit(double bound, Side side) implements WoolfGoal {
        @Override
        public double measure(double estimate, double halfWidth) {
            return estimate * Math.exp(side == Side.ABOVE ? -halfWidth : halfWidth);
        }

        @Override
        public double halfWidthFor(double estimate) {
            return Math.abs(Math.log(estimate / bound));
        }

        @Override
        public boolean isMet(double estimate, double halfWidth) {
            return side == Side.ABOVE ? measure(estimate, halfWidth) >= bound : measure(estimate, halfWidth) <= bound;
        }

        @Override
        public String noun() {
            return side == Side.ABOVE ? "lower limit" : "upper limit";
        }

        @Override
        public String words() {
            return "lies " + (side == Side.ABOVE ? "above " : "below ") + Prose.number(bound);
        }
    }
}
