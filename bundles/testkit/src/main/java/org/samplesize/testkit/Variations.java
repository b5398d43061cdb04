package org.samplesize.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.NumberOrWordType;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.input.ValueType;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;

/** Makes other values of an option's type, as text, for the contract tests to try. */
final class Variations {
    /** Where a type has no bound, values stay within this factor of 1. */
    private static final double REACH = 1e9;

    private Variations() {}

    static boolean isText(ValueType<?> type) {
        return type instanceof TextType || type instanceof TextsType;
    }

    /** Values close to this one. Some may be out of bounds. */
    static List<String> near(ValueType<?> type, String text) {
        if (isText(type) || type instanceof DataType) {
            return List.of();
        } else if (type instanceof ChoiceType<?>) {
            return type.words().stream().filter(word -> !word.equals(text)).toList();
        } else if (type.words().contains(text)) {
            return List.of("2", "3");
        }
        List<String> others = new ArrayList<>();
        String[] parts = text.split(",", -1);
        for (int i = 0; i < parts.length; i++) {
            double x = Double.parseDouble(parts[i]);
            boolean whole = x == Math.rint(x);
            for (double other :
                    whole ? List.of(Math.ceil(1.3 * x) + (x == 0 ? 1 : 0), x - 1) : List.of(0.8 * x, 1.03 * x)) {
                String[] changed = parts.clone();
                changed[i] = Prose.exact(other);
                others.add(String.join(",", changed));
            }
        }
        return others;
    }

    /** A value from anywhere in the type's range, or the given one for a name or a file. */
    static String anywhere(ValueType<?> type, String text, SplittableRandom random) {
        if (type instanceof ChoiceType<?>) {
            return type.words().get(random.nextInt(type.words().size()));
        } else if (type instanceof NumberOrWordType either) {
            return text.equals(either.word()) ? text : anywhere(either.numbers(), text, random);
        } else if (type instanceof NumberType number) {
            return Prose.exact(within(number.bounds(), random));
        } else if (type instanceof WholeType whole) {
            double span = (double) whole.most() - whole.least();
            return Long.toString(whole.least() + Math.round(Math.pow(span + 1, random.nextDouble()) - 1));
        } else if (isText(type) || type instanceof DataType) {
            return text;
        }
        return anyParts(type, text, random);
    }

    /** Each part in turn is drawn afresh, a few times if need be, until the type accepts it. */
    private static String anyParts(ValueType<?> type, String text, SplittableRandom random) {
        String[] parts = text.split(",", -1);
        for (int i = 0; i < parts.length; i++) {
            for (int attempt = 0; attempt < 6; attempt++) {
                String[] changed = parts.clone();
                double x = within(attempt % 2 == 0 ? Bounds.from(1e-3, 1e6) : Bounds.from(-1, 1), random);
                changed[i] = Prose.exact(attempt == 4 ? Math.floor(x) : x);
                if (accepts(type, String.join(",", changed))) {
                    parts = changed;
                    break;
                }
            }
        }
        return String.join(",", parts);
    }

    private static boolean accepts(ValueType<?> type, String text) {
        try {
            type.parse(text);
            return true;
        } catch (BadValueException e) {
            return false;
        }
    }

    /**
     * A random number within the bounds. A narrow range, such as a probability's, is sampled uniformly in the log odds, and
     * a wide one uniformly in the logarithm. One draw in eight goes to an extreme.
     */
    private static double within(Bounds bounds, SplittableRandom random) {
        double lower = Math.max(bounds.lower(), -REACH);
        double upper = Math.min(bounds.upper(), REACH);
        double u = random.nextInt(8) == 0 ? random.nextInt(2) : random.nextDouble();
        if (upper - lower <= 2) {
            double logOdds = (random.nextBoolean() ? 14 : 3) * (2 * u - 1);
            return lower + (upper - lower) / (1 + Math.exp(-logOdds));
        }
        double least = Math.max(lower, 1 / REACH);
        double size = new BigDecimal(least * Math.pow(upper / least, u))
                .round(new MathContext(3))
                .doubleValue();
        return lower < 0 && random.nextBoolean() ? Math.max(lower, -size) : Math.min(upper, size);
    }
}
