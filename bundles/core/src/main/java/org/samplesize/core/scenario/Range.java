package org.samplesize.core.scenario;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.NumberOrWordType;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.ValueType;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;

/** Numbers written {@code from:to:step}. They are counted in decimals, so that 0.1:0.3:0.1 ends at 0.3. */
public record Range(BigDecimal from, BigDecimal step, int count) {
    /** Whether values of this type can be written as a range. */
    public static boolean suits(ValueType<?> type) {
        return type instanceof NumberType || type instanceof WholeType || type instanceof NumberOrWordType;
    }

    /** Whether the type is a list of any length. A range then gives each scenario a list of one number. */
    static boolean suitsAsOneNumber(ValueType<?> type) {
        return type instanceof NumbersType list && list.parts().isEmpty();
    }

    /** Throws a {@link BadValueException} unless the text is a range of at most {@link Grid#LIMIT} values. */
    public static Range parse(String text) {
        String[] parts = text.split(":", -1);
        if (text.contains(",")) {
            throw new BadValueException("'" + text
                    + "' has a comma, but a range is of single numbers with a decimal point, as in 1:3:0.5."
                    + " To vary a list, repeat the option.");
        } else if (parts.length != 3) {
            throw new BadValueException(
                    "'" + text + "' is neither a number nor a range. Write one number, or from:to:step as in 1:3:0.5.");
        }
        long percentages =
                Arrays.stream(parts).filter(part -> part.strip().endsWith("%")).count();
        if (percentages % 3 != 0) {
            throw new BadValueException("in '" + text + "', give all three parts a % sign, or none.");
        }
        BigDecimal from = number(parts[0]);
        BigDecimal span = number(parts[1]).subtract(from);
        BigDecimal step = number(parts[2]);
        if (step.signum() == 0 || step.signum() * span.signum() < 0) {
            throw new BadValueException(
                    "the step of '" + text + "' does not lead from its start to its end. Write from:to:step.");
        } else if (span.signum() != 0 && step.abs().compareTo(span.abs()) > 0) {
            throw new BadValueException(
                    "the step of '" + text + "' is longer than the range. The order is from:to:step.");
        }
        BigDecimal steps = span.divideToIntegralValue(step);
        if (steps.compareTo(BigDecimal.valueOf(Grid.LIMIT)) >= 0) {
            throw new BadValueException("'" + text + "' has more values than the limit of " + Prose.whole(Grid.LIMIT)
                    + " scenarios. Use a longer step.");
        }
        return new Range(from, step, steps.intValueExact() + 1);
    }

    public List<String> values() {
        return IntStream.range(0, count)
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i)))
                        .stripTrailingZeros()
                        .toPlainString())
                .toList();
    }

    private static BigDecimal number(String part) {
        String text = part.strip();
        return text.endsWith("%")
                ? BigDecimal.valueOf(NumberType.ANY.parse(text.substring(0, text.length() - 1)))
                        .movePointLeft(2)
                : BigDecimal.valueOf(NumberType.ANY.parse(text));
    }
}
