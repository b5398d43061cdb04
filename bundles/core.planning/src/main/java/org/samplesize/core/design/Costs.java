package org.samplesize.core.design;

import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;

/** The cost of one case and of one control, in any unit. */
public record Costs(double perCase, double perControl) {
    public static final Parameter<Double> CASE_COST = GroupNames.CASE_CONTROL.firstCost();
    public static final Parameter<Double> CONTROL_COST = GroupNames.CASE_CONTROL.secondCost();

    public static Costs from(Inputs inputs) {
        return GroupNames.CASE_CONTROL.costs(inputs);
    }

    public static boolean areGiven(Inputs inputs) {
        return GroupNames.CASE_CONTROL.hasCosts(inputs);
    }

    public double of(double cases, double controls) {
        return perCase * cases + perControl * controls;
    }

    public double of(GroupSizes sizes) {
        return of((double) sizes.cases(), (double) sizes.controls());
    }
}
