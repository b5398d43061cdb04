package org.samplesize.core.design;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.NumberOrWordType;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.core.sizing.GroupSizing;
import org.samplesize.core.sizing.Optimum;
import org.samplesize.core.sizing.Prices;

/** What a study's two groups are called, with the options and sentences that name them. */
public final class GroupNames {
    private static final NumberType AMOUNT = NumberType.of(Bounds.from(1e-6, 1e12));

    /** Cases as the first group, and controls as the second. */
    public static final GroupNames CASE_CONTROL =
            new GroupNames(new Group("cases", "case", "cases"), new Group("controls", "control", "controls"));

    private static final int MOST_RATIO = 100;

    private final Group first;
    private final Group second;
    private final Parameter<NumberOrWord> ratio;
    private final Parameter<Double> firstCost;
    private final Parameter<Double> secondCost;

    /**
     * The names of one group.
     *
     * @param key the name of its size, as an option and in a result
     * @param singular what one member is called: "case"
     * @param plural what several are called: "cases"
     */
    public record Group(String key, String singular, String plural) {
        /** A number of members in words: "1 case", or "2 cases". */
        public String count(long number) {
            return Prose.whole(number) + " " + (number == 1 ? singular : plural);
        }

        /** The plural with a capital, for a label: "Cases". */
        public String heading() {
            return Prose.capitalised(plural);
        }
    }

    private GroupNames(Group first, Group second) {
        this.first = first;
        this.second = second;
        ratio = Parameter.of(
                        "ratio",
                        ratioHeading(),
                        new NumberOrWordType(NumberType.of(Bounds.from(1.0 / MOST_RATIO, MOST_RATIO)), "optimal"),
                        second.heading() + " are this many times the " + first.plural
                                + ", rounded up. optimal finds the smallest or cheapest study.")
                .withDefault(NumberOrWord.of(1))
                .withHabit(CommonHabits.ratioWithColon(second.plural + " per " + first.singular))
                .withHabit(new Habit("ratio", (value, options) -> countAsRatio(value)))
                .under(Heading.SIZE);
        firstCost = cost(first, "In any unit. --ratio optimal finds the cheapest design.");
        secondCost = cost(second, "In the unit of " + firstCost.option() + ".");
    }

    /**
     * Names two groups by adjectives, such as "exposed" and "unexposed". These are also the names of the options for the
     * sizes, so they must be lower-case words joined by hyphens.
     */
    public static GroupNames of(String first, String second) {
        return new GroupNames(
                new Group(first, first + " subject", first + " subjects"),
                new Group(second, second + " subject", second + " subjects"));
    }

    /** The group that {@link GroupSizes#cases} counts. */
    public Group first() {
        return first;
    }

    /** The group that {@link GroupSizes#controls} counts. */
    public Group second() {
        return second;
    }

    /**
     * The option {@code --ratio}: the second group over the first, from 0.01 to 100, or the word optimal. Its default is 1.
     */
    public Parameter<NumberOrWord> ratio() {
        return ratio;
    }

    /** The option for the cost of a subject in the first group, such as {@code --case-cost}. Its default is 1. */
    public Parameter<Double> firstCost() {
        return firstCost;
    }

    /** The option for the cost of a subject in the second group, such as {@code --control-cost}. Its default is 1. */
    public Parameter<Double> secondCost() {
        return secondCost;
    }

    /** The label of the ratio: "Controls per case". */
    public String ratioHeading() {
        return second.heading() + " per " + first.singular;
    }

    /** The groups as a sentence names them: "334 cases and 334 controls". */
    public String words(GroupSizes sizes) {
        return GroupSizing.words(this, sizes.size());
    }

    /** The costs that the two options give. One that is left out, or does not apply, is 1. */
    public Costs costs(Inputs inputs) {
        return new Costs(
                inputs.find(firstCost).orElse(1.0), inputs.find(secondCost).orElse(1.0));
    }

    /** Whether the user gave either cost. */
    public boolean hasCosts(Inputs inputs) {
        return inputs.isGiven(firstCost) || inputs.isGiven(secondCost);
    }

    /**
     * What an optimal ratio was chosen to do: "minimise the cost, at 4 for a case and 1 for a control".
     *
     * @deprecated {@link Allocation#allowances} has the whole sentence
     */
    @Deprecated
    public String aim(Inputs inputs, boolean isLeast) {
        return Prices.read(this, inputs).aim(isLeast ? Optimum.PROVEN : Optimum.NEAR);
    }

    /**
     * Adds {@code cost} if costs were given, or if the ratio was chosen by it.
     *
     * @deprecated {@link Allocation#report} does this
     */
    @Deprecated
    public void reportCost(Result.Builder result, GroupSizes sizes, Inputs inputs, boolean choseRatio) {
        Prices.read(this, inputs)
                .report(
                        result,
                        sizes.size(),
                        Enrolment.read(inputs),
                        choseRatio ? Optional.of(Optimum.NEAR) : Optional.empty());
    }

    private static Parameter<Double> cost(Group group, String help) {
        return Parameter.of(
                        group.singular.replace(" subject", "") + "-cost",
                        "Cost of " + Prose.withArticle(group.singular),
                        AMOUNT,
                        help)
                .withDefault(1.0)
                .under(Heading.COSTS)
                .advanced();
    }

    /** A whole number that is too large for a ratio is probably the size of the second group. */
    private Optional<Habit.Advice> countAsRatio(String value) {
        if (!value.matches("\\d{1,15}") || Long.parseLong(value) <= MOST_RATIO) {
            return Optional.empty();
        }
        return Optional.of(new Habit.Advice(
                "that is more than " + MOST_RATIO + " " + second.plural + " per " + first.singular
                        + ". For the number of " + second.plural + ", use --" + second.key + ".",
                List.of()));
    }
}
