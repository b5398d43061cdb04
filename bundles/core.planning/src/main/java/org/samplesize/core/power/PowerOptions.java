package org.samplesize.core.power;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.Context;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.api.input.Variation;
import org.samplesize.api.input.WholeType;
import org.samplesize.core.design.Chance;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;
import org.samplesize.core.design.SimulatedPower;

/** The options that every power method has, whatever its layout. */
public final class PowerOptions {
    static final String EFFECT = "effect";

    /** Holds under {@code --solve effect}. */
    public static final Condition FINDS_EFFECT = solvesFor(EFFECT);

    /** The type of a belief's limits. A belief's option may have any name, so {@link #interval} finds it by this type. */
    private static final NumbersType LIMITS = NumbersType.of(
            new NumbersType.Part("lower limit", NumberType.ANY), new NumbersType.Part("upper limit", NumberType.ANY));

    /**
     * The option {@code --odds-ratio-interval}, which gives a belief in place of one effect, and which {@link
     * Layout#options()} declares. For an effect that is no odds ratio, the limits are in that effect's units, and {@link
     * #intervalFor} gives the option a better name.
     */
    public static final Parameter<List<Double>> INTERVAL =
            belief("odds-ratio-interval", " With --scores or several levels, it is for one unit of score.");

    /** Holds when the method needs its effect from the user. */
    public static final Condition NEEDS_EFFECT = Condition.of(
            "--solve is not effect and no interval is given for the effect",
            inputs -> !FINDS_EFFECT.holds(inputs) && interval(inputs).isEmpty());

    /** Past this many scenarios, the check is left out unless it is asked for. */
    static final int LARGEST_CHECKED_GRID = 200;

    /** What decides the size. */
    enum SizeBy implements Choice {
        FORMULA,
        REAL;

        @Override
        public String help() {
            return this == FORMULA
                    ? "the power that the formula gives"
                    : "the real power of the test, summed or simulated";
        }
    }

    /** Whether the real power and level are computed. */
    enum CheckChoice implements Choice {
        AUTO("yes, except in a grid of more than " + LARGEST_CHECKED_GRID + " scenarios"),
        ON("yes"),
        OFF("no");

        private final String help;

        CheckChoice(String help) {
            this.help = help;
        }

        @Override
        public String help() {
            return help;
        }
    }

    /** A choice of {@code --solve}. */
    record SolveChoice(String name, String help) implements Choice {}

    static final Parameter<SizeBy> SIZE_BY = Parameter.choice(
                    "size-by", "Size by", SizeBy.FORMULA, "Which power must reach --power.")
            .under(Heading.COMPUTATION)
            .advanced();

    static final Parameter<CheckChoice> CHECK = Parameter.choice(
                    "check",
                    "Check the formula",
                    CheckChoice.AUTO,
                    "Whether to compute the test's real power and real level.")
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<Long> TESTS = Parameter.of(
                    "tests",
                    "Number of tests",
                    new WholeType(1, Layout.LIMIT),
                    "How many comparisons share --alpha. Each is tested at --alpha divided by this, as Bonferroni's"
                            + " rule has it.")
            .advanced()
            .under(Heading.TARGET);

    private static final double LEAST_ALPHA = 1e-15;

    private static final Parameter<Long> SIMULATE = SimulatedPower.SIMULATE.advanced();

    private PowerOptions() {}

    /**
     * The option for a belief about an effect, named after the effect's own option: {@code --rate-ratio-interval} for {@code
     * --rate-ratio}. Pass it to {@link Layout#options(Parameter)}.
     */
    public static Parameter<List<Double>> intervalFor(Parameter<?> effect) {
        return belief(effect.name() + "-interval", "");
    }

    private static Parameter<List<Double>> belief(String name, String furtherHelp) {
        return Parameter.of(
                        name,
                        "Belief about the effect",
                        LIMITS,
                        "In place of the effect: a 95% interval for it, such as a published one. The power is then"
                                + " averaged over that belief." + furtherHelp)
                .advanced()
                .assumed(Variation.LOGARITHM);
    }

    /** Holds when {@code --solve} has this word. */
    public static Condition solvesFor(String word) {
        return Condition.of(
                "--solve is " + word,
                inputs -> named(inputs, "solve").map(Input::text).orElse("").equals(word));
    }

    /**
     * A layout's own options among the common ones.
     *
     * @param findsSize holds when a size is to be found
     * @param belief the option for a belief about the effect
     */
    static SharedOptions around(SharedOptions ofLayout, Condition findsSize, Parameter<?> belief) {
        List<Parameter<?>> parameters = new ArrayList<>(
                List.of(Options.POWER, Options.ALPHA, Options.SIDES, TESTS, belief, Chance.OPTION.advanced()));
        parameters.addAll(ofLayout.parameters());
        parameters.addAll(List.of(SIZE_BY, CHECK, SIMULATE, Options.SEED));
        List<Rule> rules = new ArrayList<>(ofLayout.rules());
        rules.addAll(Significance.rules(findsSize.or(FINDS_EFFECT).describedAs("a size or an effect is to be found")));
        rules.add(Rule.refuse(
                TESTS,
                Condition.of(
                        "the level is too small", inputs -> significance(inputs).alpha() < LEAST_ALPHA),
                "--alpha divided by --tests is below 1e-15, the least that can be planned for. Give fewer tests."));
        Condition believes =
                Condition.of(belief + " is given", inputs -> interval(inputs).isPresent());
        rules.add(Rule.onlyWhen(Chance.OPTION, believes.and(findsSize.describedAs("a size is to be found"))));
        rules.add(Rule.refuse(
                belief,
                FINDS_EFFECT,
                belief + " gives the effect, so it cannot go with --solve effect. Leave one out."));
        rules.add(Rule.refuse(
                SIMULATE, believes, "--simulate needs one effect, and cannot go with " + belief + ". Leave one out."));
        rules.add(Rule.refuse(
                SIZE_BY,
                believes.and(SIZE_BY.is(SizeBy.REAL)),
                "--size-by real needs one effect, and cannot go with " + belief + ". Leave one out."));
        rules.add(Rule.onlyWhen(SIZE_BY, findsSize.describedAs("a size is to be found")));
        rules.add(Rule.onlyWhen(
                Options.SEED,
                Condition.of(
                        "something is checked or simulated",
                        inputs -> read(inputs, CHECK) != CheckChoice.OFF
                                || read(inputs, SIZE_BY) == SizeBy.REAL
                                || runs(inputs).isPresent())));
        return new SharedOptions(parameters, rules);
    }

    /** The option {@code --solve}, for when the named option is fixed. It offers these choices, and then the effect. */
    static Parameter<SolveChoice> solve(String fixed, SolveChoice... second) {
        List<SolveChoice> choices = new ArrayList<>(List.of(second));
        choices.add(new SolveChoice(EFFECT, "the effects that a study of the given size can detect"));
        return Parameter.of("solve", "Solve for", new ChoiceType<>(choices), "What to find, with " + fixed + " fixed.")
                .under(Heading.SIZE);
    }

    /** The level and sides of each test. The division is decimal: in doubles, 0.05 / 500000 is not 1e-7. */
    public static Significance significance(Inputs inputs) {
        Significance overall = Significance.from(inputs);
        return tests(inputs)
                .map(count ->
                        BigDecimal.valueOf(overall.alpha()).divide(BigDecimal.valueOf(count), MathContext.DECIMAL64))
                .map(alpha -> new Significance(alpha.doubleValue(), overall.sides()))
                .orElse(overall);
    }

    /** The belief that the user gave, under whichever name the method has for it. */
    static Optional<Belief.Stated> interval(Inputs inputs) {
        for (Input<?> input : inputs.all()) {
            if (input.parameter().type().equals(LIMITS) && input.value() instanceof List<?> limits) {
                return Optional.of(
                        new Belief.Stated(input.parameter(), (Double) limits.get(0), (Double) limits.get(1)));
            }
        }
        return Optional.empty();
    }

    static Optional<Long> tests(Inputs inputs) {
        return find(inputs, TESTS);
    }

    /**
     * For a method that makes a check of its own: why {@code --check} or the front end wants it left out, in words that
     * follow "not checked:". It is empty if the check is wanted.
     */
    public static Optional<String> whyNoCheck(Inputs inputs, Context context) {
        return Question.skip(inputs, context).map(Question.Skip::reason);
    }

    /** The studies that {@code --simulate} asks for. */
    public static Optional<Long> runs(Inputs inputs) {
        return find(inputs, SIMULATE);
    }

    /** The value of one of the engine's options, or its default where the method has an option of its own by that name. */
    static <T> T read(Inputs inputs, Parameter<T> option) {
        return find(inputs, option).or(option::defaultValue).orElseThrow();
    }

    private static <T> Optional<T> find(Inputs inputs, Parameter<T> option) {
        Optional<Input<?>> input = named(inputs, option.name());
        boolean isOurs = input.isPresent() && input.get().parameter().type().equals(option.type());
        return isOurs ? inputs.find(option) : Optional.empty();
    }

    private static Optional<Input<?>> named(Inputs inputs, String name) {
        for (Input<?> input : inputs.all()) {
            if (input.parameter().name().equals(name)) {
                return Optional.of(input);
            }
        }
        return Optional.empty();
    }
}
