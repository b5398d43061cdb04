package org.samplesize.core.design;

import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;

/**
 * The cost of one subject in each group, in any one unit.
 *
 * @param perCase the cost of a case, or of a subject in the first group
 * @param perControl the cost of a control, or of a subject in the second group
 */
public record Costs(double perCase, double perControl) {
    /** The option {@code --case-cost}, whose default is 1. */
    public static final Parameter<Double> CASE_COST = GroupNames.CASE_CONTROL.firstCost();
    /** The option {@code --control-cost}, whose default is 1. */
    public static final Parameter<Double> CONTROL_COST = GroupNames.CASE_CONTROL.secondCost();

    /** The costs that those two options give. One that is left out, or does not apply, is 1. */
    public static Costs from(Inputs inputs) {
        return GroupNames.CASE_CONTROL.costs(inputs);
    }

    /** Whether the user gave either cost. */
    public static boolean areGiven(Inputs inputs) {
        return GroupNames.CASE_CONTROL.hasCosts(inputs);
    }

    /** The cost of a study of these sizes, which need not be whole. */
    public double of(double cases, double controls) {
        return perCase * cases + perControl * controls;
    }

    /** The cost of a study of these whole sizes. */
    public double of(GroupSizes sizes) {
        return of((double) sizes.cases(), (double) sizes.controls());
    }
}
