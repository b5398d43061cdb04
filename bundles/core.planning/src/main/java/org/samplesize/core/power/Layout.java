package org.samplesize.core.power;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupNames;

/**
 * How a study's subjects are arranged: in two groups, in one sample, or in matched sets. A layout declares the options for the
 * size, ratio, cost and dropout, and gives a result its nouns. Keep one in a constant, and use it for both the method's
 * declaration and its {@link PowerAnalysis}.
 */
public abstract sealed class Layout permits GroupsLayout, SampleLayout, SetsLayout, EitherLayout, ClustersLayout {
    /** The most subjects in a group or a sample, and the most sets. */
    static final long LIMIT = CaseControlOptions.HUGE;

    /** What a form calls the question that gives a size and asks what it achieves. */
    static final String POWER = "The power";

    Layout() {}

    /** Fixed numbers of cases and controls. */
    public static Layout caseControl() {
        return new GroupsLayout(GroupNames.CASE_CONTROL, Optional.empty());
    }

    /** Fixed numbers of cases and controls, whom {@code --total} may count together. */
    public static Layout caseControlWithTotal() {
        return GroupsLayout.withTotal("In place of --cases: a total for --ratio to divide.");
    }

    /** Two groups named by adjectives, such as "exposed" and "unexposed". {@code --ratio} is the second over the first. */
    public static Layout groups(String first, String second) {
        return new GroupsLayout(GroupNames.of(first, second), Optional.empty());
    }

    /**
     * Two groups as in {@link #groups}. Where {@code isClustered} holds, they are made of whole clusters, and the size is
     * given by {@code --clusters} and {@code --per-cluster}. A {@link StudySize} still counts subjects: divide it by {@link
     * #subjectsPerCluster} for the clusters.
     */
    public static Layout groupsOrClusters(String first, String second, Condition isClustered) {
        return new ClustersLayout(GroupNames.of(first, second), isClustered);
    }

    /** One sample, of which only the total is fixed. */
    public static Layout sample() {
        return new SampleLayout();
    }

    /** Sets of one case and its matched controls. */
    public static Layout matchedSets() {
        return new SetsLayout(List.of());
    }

    /** Matched sets with a mix of sizes and the loss of controls, which the method must read through {@link SetSizes}. */
    public static Layout unevenSets() {
        return new SetsLayout(List.of(SetSizes.MIX.advanced(), SetSizes.CONTROL_DROPOUT.advanced()));
    }

    /** One sample where the condition holds, and otherwise cases and controls, whom {@code --total} may count together. */
    public static Layout caseControlOrSample(Condition isSample) {
        return new EitherLayout(isSample, Optional.empty(), Optional.empty());
    }

    /** The same, but with cases alone where the second condition holds. Their {@link StudySize} is that of one sample. */
    public static Layout caseControlOrSample(Condition isSample, Condition isCasesAlone) {
        return new EitherLayout(isSample, Optional.of(isCasesAlone), Optional.empty());
    }

    /** As {@link #caseControlOrSample(Condition)}, but with {@link #matchedSets} where {@code isMatched} holds. */
    public static Layout caseControlSampleOrSets(Condition isSample, Condition isMatched) {
        return new EitherLayout(isSample, Optional.empty(), Optional.of(isMatched));
    }

    /** As {@link #caseControlOrSample(Condition, Condition)}, but with {@link #matchedSets} where {@code isMatched} holds. */
    public static Layout caseControlSampleOrSets(Condition isSample, Condition isCasesAlone, Condition isMatched) {
        return new EitherLayout(isSample, Optional.of(isCasesAlone), Optional.of(isMatched));
    }

    /** All the engine's options and their rules, for {@code Declaration.Builder.options}. */
    public SharedOptions options() {
        return options(PowerOptions.INTERVAL);
    }

    /**
     * The same options for a method whose effect is no odds ratio.
     *
     * @param belief from {@link PowerOptions#intervalFor}. It takes the place of {@code --odds-ratio-interval}
     */
    public SharedOptions options(Parameter<List<Double>> belief) {
        return PowerOptions.around(ownOptions(), findsSize(), belief);
    }

    /** The options for this layout's size, ratio, cost and dropout, with their rules. */
    abstract SharedOptions ownOptions();

    /**
     * The subjects in each cluster of a study that has {@code subjectsInAll}, or 1 if the study has no clusters. It is whole
     * for any study that a trial is asked to draw, but need not be for a formula.
     */
    public double subjectsPerCluster(Inputs inputs, double subjectsInAll) {
        return 1;
    }

    /** Holds when a size is to be found. */
    public abstract Condition findsSize();

    /** The options whose values a reader learns from the sizes in the protocol's paragraph. */
    abstract List<Parameter<?>> sizeOptions();

    abstract SizeRequest read(Inputs inputs);
}
