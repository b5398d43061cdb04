package org.samplesize.api.input;

import java.math.BigDecimal;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;

/**
 * A whole number from {@code least} to {@code most}, both included. The constructor throws {@link IllegalArgumentException}
 * if that range is empty.
 */
public record WholeType(long least, long most) implements ValueType<Long> {
    /** Throws an {@link IllegalArgumentException} if the least is above the most. */
    public WholeType {
        if (least > most) {
            throw new IllegalArgumentException("Empty bounds: " + least + " to " + most);
        }
    }

    @Override
    public Long parse(String text) {
        BigDecimal number = Decimals.parse(text, this);
        if (number.stripTrailingZeros().scale() > 0) {
            throw new BadValueException(text + " is not whole. Give " + describe() + ".");
        }
        if (number.compareTo(BigDecimal.valueOf(least)) < 0 || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new BadValueException(text + " is out of range. Give " + describe() + ".");
        }
        return number.longValueExact();
    }

    @Override
    public String format(Long value) {
        return value.toString();
    }

    @Override
    public Value toValue(Long value) {
        return Value.of(value);
    }

    @Override
    public String describe() {
        return "a whole number from " + Prose.whole(least) + " to " + Prose.whole(most);
    }

    @Override
    public String placeholder() {
        return "N";
    }
}
