package org.samplesize.core.design;

import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.WholeType;
import org.samplesize.core.posterior.IntervalKind;

/** Options that mean the same in every method. */
public final class Options {
    /** The option {@code --length}: an interval's full length, above 0. It has no default. */
    public static final Parameter<Double> LENGTH = Parameter.of(
                    "length",
                    "Interval length",
                    NumberType.POSITIVE,
                    "The wanted full length of the interval: its upper end less its lower end.")
            .under(Heading.TARGET);

    /** The option {@code --level}: an interval's probability, from 0.5 to 0.99999. Its default is 0.95. */
    public static final Parameter<Double> LEVEL = Parameter.of(
                    "level",
                    "Interval level",
                    NumberType.probability(Bounds.from(0.5, 0.99999)),
                    "The probability that the interval holds the true value.")
            .withDefault(0.95)
            .withHabit(CommonHabits.CONFIDENCE_AS_LEVEL)
            .under(Heading.TARGET);

    /** The option {@code --interval}: the kind of credible interval. Its default is that of highest posterior density. */
    public static final Parameter<IntervalKind> INTERVAL = Parameter.choice(
                    "interval", "Kind of interval", IntervalKind.HPD, "How the credible interval is placed.")
            .under(Heading.TARGET);

    /** The option {@code --alpha}: the significance level over both sides, from 1e-15 to below 0.5. Its default is 0.05. */
    public static final Parameter<Double> ALPHA = Parameter.of(
                    "alpha",
                    "Significance level",
                    NumberType.probability(new Bounds(1e-15, true, 0.5, false)),
                    "The chance that the test rejects when there is no effect.")
            .withDefault(0.05)
            .withHabit(CommonHabits.CONFIDENCE_AS_ALPHA)
            .withHabit(CommonHabits.DIVIDED_ALPHA)
            .under(Heading.TARGET);

    /** The option {@code --power}, whose default is 0.8. Declare it with {@link Significance#rules}. */
    public static final Parameter<Double> POWER = Parameter.of(
                    "power", "Power", NumberType.PROBABILITY, "The wanted chance that the test detects the effect.")
            .withDefault(0.8)
            .under(Heading.TARGET);

    /** The option {@code --sides}: 1 or 2. Its default is 2. */
    public static final Parameter<Long> SIDES = Parameter.of(
                    "sides", "Sides of the test", new WholeType(1, 2), "2 for a two-sided test, 1 for a one-sided one.")
            .withDefault(2L)
            .under(Heading.TARGET);

    /** The option {@code --total}: the subjects in all, from 2 to a trillion. It has no default. */
    public static final Parameter<Long> TOTAL = Parameter.of(
                    "total",
                    "Subjects in all",
                    new WholeType(2, CaseControlOptions.HUGE),
                    "Give this to see what a study of that size achieves. Leave it out to find the size.")
            .under(Heading.SIZE);

    /** The option {@code --seed}, whose default is 1, so that a simulation gives the same result each time. */
    public static final Parameter<Long> SEED = Parameter.of(
                    "seed",
                    "Random seed",
                    new WholeType(0, 999_999_999_999_999L),
                    "The same seed gives the same result, on any number of threads.")
            .withDefault(1L)
            .advanced()
            .under(Heading.COMPUTATION);

    private Options() {}
}
