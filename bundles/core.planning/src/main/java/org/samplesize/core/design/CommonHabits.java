package org.samplesize.core.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.samplesize.api.input.Habit;

/** How users of other tools write a level or a ratio. */
public final class CommonHabits {

    private static final String NUMBER = "(\\d{0,15}\\.?\\d{1,15}(?:[eE][+-]?\\d{1,2})?)";
    private static final Pattern PERCENTAGE = Pattern.compile(NUMBER + " ?%?");
    private static final Pattern QUOTIENT = Pattern.compile(NUMBER + " ?/ ?" + NUMBER);
    private static final Pattern ODDS = Pattern.compile(NUMBER + " ?: ?" + NUMBER);

    /** Advises {@code --level 0.95} to a user who types a {@code --confidence} of 0.95, 95 or 95%. */
    static final Habit CONFIDENCE_AS_LEVEL = new Habit(
            "confidence",
            (value, options) -> Habit.Advice.toType(
                    "Here it is --level.",
                    "level",
                    fraction(value).map(CommonHabits::plain).orElse(value)));

    static final Habit CONFIDENCE_AS_ALPHA = new Habit(
            "confidence",
            (value, options) -> fraction(value)
                    .flatMap(confidence -> Habit.Advice.toType(
                            "A test has a significance level, --alpha, which is 1 less the confidence.",
                            "alpha",
                            plain(confidence.min(BigDecimal.ONE.subtract(confidence))))));

    static final Habit DIVIDED_ALPHA = new Habit(
            "alpha",
            (value, options) -> match(QUOTIENT, value)
                    .map(parts -> new Habit.Advice(
                            "give the number of comparisons as --tests, which divides --alpha by it.",
                            List.of(Map.entry("alpha", parts.group(1)), Map.entry("tests", parts.group(2))))));

    private CommonHabits() {}

    /**
     * Advises {@code --ratio 4} to a user who types 1:4. Tools differ on which group comes first, so 4:1 gets the same
     * advice, with a word on the other reading.
     *
     * @param meaning what the ratio counts: "controls per case"
     */
    public static Habit ratioWithColon(String meaning) {
        return new Habit(
                "ratio",
                (value, options) -> match(ODDS, value).flatMap(parts -> {
                    BigDecimal first = new BigDecimal(parts.group(1));
                    BigDecimal second = new BigDecimal(parts.group(2));
                    if (first.signum() == 0 || second.signum() == 0) {
                        return Optional.empty();
                    }
                    String reverse = first.compareTo(second) > 0
                            ? " If the first group is the larger, give " + quotient(second, first) + "."
                            : "";
                    return Habit.Advice.toType(
                            "give one number, the " + meaning + ". A range is from:to:step." + reverse,
                            "ratio",
                            quotient(first.max(second), first.min(second)));
                }));
    }

    private static String quotient(BigDecimal over, BigDecimal under) {
        return plain(over.divide(under, new MathContext(6, RoundingMode.DOWN)));
    }

    private static Optional<BigDecimal> fraction(String value) {
        return match(PERCENTAGE, value)
                .map(parts -> new BigDecimal(parts.group(1)))
                .map(number -> number.compareTo(BigDecimal.ONE) > 0 ? number.movePointLeft(2) : number);
    }

    private static Optional<Matcher> match(Pattern pattern, String value) {
        Matcher matcher = pattern.matcher(value);
        return matcher.matches() ? Optional.of(matcher) : Optional.empty();
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
