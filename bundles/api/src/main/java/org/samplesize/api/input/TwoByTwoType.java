package org.samplesize.api.input;

import java.util.List;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;

/** A 2x2 table, typed as its four cells. */
public final class TwoByTwoType implements ValueType<TwoByTwo> {
    /** Observed subjects: whole numbers from 0 to a billion. */
    public static final TwoByTwoType COUNTS = new TwoByTwoType(Bounds.from(0, 1e9), true);

    private final NumbersType cells;
    private final Bounds bounds;
    private final boolean whole;

    private TwoByTwoType(Bounds bounds, boolean whole) {
        NumberType cell = NumberType.of(bounds);
        this.cells = NumbersType.of(
                new NumbersType.Part("exposed cases", cell),
                new NumbersType.Part("unexposed cases", cell),
                new NumbersType.Part("exposed controls", cell),
                new NumbersType.Part("unexposed controls", cell));
        this.bounds = bounds;
        this.whole = whole;
    }

    /** Cells that need not be whole, as in a prior. */
    public static TwoByTwoType of(Bounds eachCell) {
        return new TwoByTwoType(eachCell, false);
    }

    @Override
    public TwoByTwo parse(String text) {
        List<Double> numbers = cells.parse(text);
        for (double number : numbers) {
            if (whole && number != Math.rint(number)) {
                throw new BadValueException(Prose.exact(number) + " is not a whole number. Give counts of subjects.");
            }
        }
        return new TwoByTwo(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3));
    }

    @Override
    public String format(TwoByTwo value) {
        return cells.format(value.cells());
    }

    @Override
    public Value toValue(TwoByTwo value) {
        return cells.toValue(value.cells());
    }

    @Override
    public String describe() {
        return cells.describe() + "; each " + (whole ? "a count" : "a number" + bounds.phrase());
    }

    @Override
    public String placeholder() {
        return "A,B,C,D";
    }
}
