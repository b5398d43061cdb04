package org.samplesize.api.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers and lists as they stand in a sentence, the same in every locale. A number must be finite. */
public final class Prose {
    private static final MathContext READABLE = new MathContext(4);

    private Prose() {}

    /** A number unrounded, as a user would type it: 3, 0.95, 5e-8. */
    public static String exact(double number) {
        return spell(BigDecimal.valueOf(number));
    }

    /** A number to four significant digits, or whole from a thousand to a trillion: 2.997, 12,346. */
    public static String number(double number) {
        if (Math.abs(number) >= 999.95 && Math.abs(number) < 1e12) {
            return whole(Math.round(number));
        }
        BigDecimal rounded = BigDecimal.valueOf(number).round(READABLE);
        // A ratio of 1.00017 would read as no effect, so two digits are kept of its distance from 1.
        if (rounded.compareTo(BigDecimal.ONE) == 0 && Math.abs(number - 1) > 1e-7) {
            return spell(
                    BigDecimal.valueOf(number - 1).round(new MathContext(2)).add(BigDecimal.ONE));
        }
        return spell(rounded);
    }

    /** A whole number with commas between thousands: 1,927. */
    public static String whole(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int i = digits.length() - 3; i > (number < 0 ? 1 : 0); i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** A number with a noun whose plural adds an s: "1 case", "2 cases". */
    public static String count(long number, String noun) {
        return whole(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /**
     * A fraction as a percentage to one decimal, or more near the ends, so that nothing uncertain reads as 0% or 100%:
     * 73.1%, 99.987%. Within a millionth of an end, it is "under 0.0001%" or "over 99.9999%".
     */
    public static String percent(double fraction) {
        double fromEnd = Math.min(fraction, 1 - fraction);
        if (fromEnd < 1e-6) {
            return fraction < 0.5 ? "under 0.0001%" : "over 99.9999%";
        }
        int decimals = Math.max(1, -1 - (int) Math.floor(Math.log10(fromEnd)));
        return spell(BigDecimal.valueOf(fraction).movePointRight(2).setScale(decimals, RoundingMode.HALF_UP)) + "%";
    }

    /** A fraction as an unrounded percentage, to repeat an input: 95%, 97.25%. */
    public static String exactPercent(double fraction) {
        return spell(BigDecimal.valueOf(fraction).movePointRight(2)) + "%";
    }

    /** An input as a reader wants it: as given if that is short (97.25%, 99.999%), and otherwise rounded (73%, 0.12%). */
    public static String statedPercent(double fraction) {
        BigDecimal given = BigDecimal.valueOf(fraction);
        BigDecimal fromEnd = given.min(BigDecimal.ONE.subtract(given));
        if (fromEnd.stripTrailingZeros().precision() <= READABLE.getPrecision()) {
            return exactPercent(fraction);
        }
        BigDecimal rounded = fromEnd.round(new MathContext(2));
        return exactPercent((fraction > 0.5 ? BigDecimal.ONE.subtract(rounded) : rounded).doubleValue());
    }

    /** A p-value to three decimals: "0.048", or "&lt; 0.001". */
    public static String pValue(double p) {
        return p < 0.001
                ? "< 0.001"
                : BigDecimal.valueOf(p).setScale(3, RoundingMode.HALF_UP).toPlainString();
    }

    /** The text with its first letter a capital. Empty text stays empty. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** The noun with "a" or "an", chosen by its first letter and not by its sound: "a case", "an odds ratio". */
    public static String withArticle(String noun) {
        boolean startsWithVowel = !noun.isEmpty() && "aeiouAEIOU".indexOf(noun.charAt(0)) >= 0;
        return (startsWithVowel ? "an " : "a ") + noun;
    }

    /** The items joined as "a, b and c". No items give empty text. */
    public static String all(List<String> items) {
        return join(items, " and ");
    }

    /** The items joined as "a, b or c". No items give empty text. */
    public static String either(List<String> items) {
        return join(items, " or ");
    }

    private static String join(List<String> items, String beforeLast) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
    }

    private static String spell(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        if (exponent >= -6 && exponent < 12) {
            return stripped.toPlainString();
        }
        return stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
