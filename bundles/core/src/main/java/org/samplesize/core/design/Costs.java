package org.samplesize.core.design;

import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;

/** The cost of one case and of one control, in any unit. */
public record Costs(double perCase, double perControl) {
    private static final NumberType AMOUNT = NumberType.of(Bounds.from(1e-6, 1e12));

    public static final Parameter<Double> CASE_COST = Parameter.of(
                    "case-cost", "Cost of a case", AMOUNT, "In any unit. --ratio optimal finds the cheapest design.")
            .withDefault(1.0)
            .advanced();

    public static final Parameter<Double> CONTROL_COST = Parameter.of(
                    "control-cost", "Cost of a control", AMOUNT, "In the unit of --case-cost.")
            .withDefault(1.0)
            .advanced();

    public static Costs from(Inputs inputs) {
        return new Costs(
                inputs.find(CASE_COST).orElse(1.0), inputs.find(CONTROL_COST).orElse(1.0));
    }

    public static boolean areGiven(Inputs inputs) {
        return inputs.isGiven(CASE_COST) || inputs.isGiven(CONTROL_COST);
    }

    public double of(double cases, double controls) {
        return perCase * cases + perControl * controls;
    }

    public double of(GroupSizes sizes) {
        return of((double) sizes.cases(), (double) sizes.controls());
    }

    /** By more than rounding: in doubles, three subjects at 0.1 cost more than one at 0.3. */
    boolean isCheaper(GroupSizes one, GroupSizes other) {
        return of(one) < of(other) * (1 - 1e-15);
    }
}
