package org.samplesize.api.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;

/** A 2x2 table, typed as its four cells. */
public final class TwoByTwoType implements ValueType<TwoByTwo> {
    /** Observed subjects: whole numbers from 0 to a billion. */
    public static final TwoByTwoType COUNTS =
            new TwoByTwoType(Bounds.from(0, 1e9), /* whole= */ true, options -> Headings.STANDARD);

    /** What a form writes beside the two rows and above the two columns. The cells are typed row by row. */
    public record Headings(String firstRow, String secondRow, String firstColumn, String secondColumn) {
        /** Cases and controls in the rows, and exposed and unexposed in the columns. */
        public static final Headings STANDARD = new Headings("Cases", "Controls", "Exposed", "Unexposed");
    }

    private final NumbersType cells;
    private final Bounds bounds;
    private final boolean whole;
    private final Function<Map<String, String>, Headings> headings;

    private TwoByTwoType(Bounds bounds, boolean whole, Function<Map<String, String>, Headings> headings) {
        NumberType cell = NumberType.of(bounds);
        this.cells = NumbersType.of(names(headings.apply(Map.of())).stream()
                .map(name -> new NumbersType.Part(name, cell))
                .toArray(NumbersType.Part[]::new));
        this.bounds = bounds;
        this.whole = whole;
        this.headings = headings;
    }

    /** Cells that need not be whole, as in a prior. */
    public static TwoByTwoType of(Bounds eachCell) {
        return new TwoByTwoType(eachCell, /* whole= */ false, options -> Headings.STANDARD);
    }

    /**
     * The same type, for a table whose headings depend on other options. The function gets the options typed so far,
     * unchecked.
     */
    public TwoByTwoType headedBy(Function<Map<String, String>, Headings> newHeadings) {
        return new TwoByTwoType(bounds, whole, newHeadings);
    }

    /** The names of the four cells in order, such as "exposed cases", given the options typed so far. */
    public List<String> cellNames(Map<String, String> options) {
        return names(headings(options));
    }

    /** The headings of the rows and columns, given the options typed so far. */
    public Headings headings(Map<String, String> options) {
        return headings.apply(options);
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
        return cells.describe() + "; each " + (whole ? "a count" : bounds.qualifying("a number"));
    }

    @Override
    public String placeholder() {
        return "A,B,C,D";
    }

    private static List<String> names(Headings names) {
        return Stream.of(names.firstRow(), names.secondRow())
                .flatMap(row -> Stream.of(names.firstColumn() + " " + row, names.secondColumn() + " " + row))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
    }
}
