package org.samplesize.api.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.samplesize.api.result.Prose;

/** The one spelling of numbers: digits, a decimal point and an exponent. No NaN, hexadecimal or type suffix. */
final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+%?");
    private static final int LONGEST = 100;

    private Decimals() {}

    /** Reads a number. If the text is not one, the message says what the given type accepts. */
    static BigDecimal parse(String text, ValueType<?> type) {
        if (text.length() <= LONGEST && NUMBER.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        if (text.length() <= LONGEST && THOUSANDS.matcher(text).matches()) {
            String whole = text.replace(",", "");
            boolean couldBeFraction =
                    !(type instanceof WholeType) && DECIMAL_COMMA.matcher(text).matches();
            throw new BadValueException("'" + text + "' has a comma. Write " + whole + " without it"
                    + (couldBeFraction ? ", or " + text.replace(',', '.') + " with a decimal point." : "."));
        }
        if (DECIMAL_COMMA.matcher(text).matches()) {
            throw new BadValueException("'" + text + "' could be one number or two. For one, write "
                    + text.replace(',', '.') + " with a decimal point; for two scenarios, repeat the option with "
                    + text.replace(",", " and ") + ".");
        }
        List<String> parts = List.of(text.split(" ?[,;] ?", -1));
        if (text.length() <= LONGEST && parts.size() > 1 && parts.stream().allMatch(Decimals::isNumberOrPercentage)) {
            throw new BadValueException(
                    "'" + text + "' is several numbers. To compare them, repeat the option with each of "
                            + Prose.all(parts) + ", or give a range as from:to:step.");
        }
        throw new BadValueException("'" + text + "' is not a number. Give " + type.describe() + ".");
    }

    private static boolean isNumberOrPercentage(String text) {
        return NUMBER.matcher(text.replaceFirst("%$", "")).matches();
    }
}
