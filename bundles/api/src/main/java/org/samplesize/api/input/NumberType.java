package org.samplesize.api.input;

import java.math.BigDecimal;
import java.util.Optional;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;

/** A real number within bounds. */
public final class NumberType implements ValueType<Double> {
    /** Any finite number. */
    public static final NumberType ANY = of(Bounds.ANY);
    /** Any finite number above 0. */
    public static final NumberType POSITIVE = of(Bounds.POSITIVE);

    /** A {@link #probability} strictly between 0 and 1. */
    public static final NumberType PROBABILITY = probability(Bounds.between(0, 1));

    private final Bounds bounds;
    private final boolean probability;

    private NumberType(Bounds bounds, boolean probability) {
        this.bounds = bounds;
        this.probability = probability;
    }

    /** A number within these bounds. A % sign is refused. */
    public static NumberType of(Bounds bounds) {
        return new NumberType(bounds, /* probability= */ false);
    }

    /**
     * A fraction within these bounds, which may also be typed as a percentage with its sign. For a value out of bounds, the
     * message suggests what was probably meant.
     */
    public static NumberType probability(Bounds bounds) {
        return new NumberType(bounds, /* probability= */ true);
    }

    /** Whether the type came from {@link #probability}, and so takes a percentage too. */
    public boolean isProbability() {
        return probability;
    }

    /** The values that are accepted. Those of a probability are fractions. */
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public Double parse(String text) {
        boolean percentage = probability && text.endsWith("%") && !text.contains(",");
        BigDecimal number = percentage
                ? Decimals.parse(text.substring(0, text.length() - 1).strip(), this)
                        .movePointLeft(2)
                : Decimals.parse(text, this);
        if (bounds.contains(number.doubleValue())) {
            return number.doubleValue();
        }
        String guess =
                likelyValue(number).map(x -> " Did you mean " + format(x) + "?").orElse("");
        throw new BadValueException(text + " is out of range." + guess + " Give " + describe() + ".");
    }

    /**
     * What a user who typed a number out of bounds probably meant. It may be a percentage without its sign, or the
     * complement of what is wanted: 0.05 for a confidence level, or 0.95 for a significance level.
     */
    private Optional<Double> likelyValue(BigDecimal number) {
        if (!probability || number.signum() <= 0 || number.compareTo(BigDecimal.ONE) == 0) {
            return Optional.empty();
        }
        BigDecimal fraction = number.doubleValue() > 1 ? number.movePointLeft(2) : number;
        boolean wrongSide = (bounds.lower() > 0.25 && fraction.doubleValue() <= 0.25)
                || (bounds.upper() < 0.75 && fraction.doubleValue() >= 0.75);
        double likely = (wrongSide ? BigDecimal.ONE.subtract(fraction) : fraction).doubleValue();
        return bounds.contains(likely) ? Optional.of(likely) : Optional.empty();
    }

    @Override
    public String format(Double value) {
        return Prose.exact(value);
    }

    @Override
    public Value toValue(Double value) {
        return Value.of(value);
    }

    @Override
    public String describe() {
        return bounds.qualifying(isFraction() ? "a fraction" : "a number")
                + (probability ? ", or a percentage with its % sign" : "");
    }

    @Override
    public String placeholder() {
        return isFraction() ? "FRACTION" : "NUMBER";
    }

    private boolean isFraction() {
        return probability && bounds.upper() <= 1;
    }
}
