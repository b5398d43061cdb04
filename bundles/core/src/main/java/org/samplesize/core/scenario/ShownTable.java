package org.samplesize.core.scenario;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/**
 * A table as readers see it.
 *
 * @param headings one or more rows of headings. In any but the last, an empty heading continues the one to its left
 * @param isWords for each column, whether it holds words, which are set left; figures are set right
 */
public record ShownTable(List<List<String>> headings, List<List<String>> rows, List<Boolean> isWords) {
    private static final Pattern PLAIN_FIGURE = Pattern.compile("-?(0|[1-9]\\d{0,2}(,\\d{3})*)(\\.\\d{1,6})?%?");

    /** The table with each value's own text, for a column that mixes figures of different kinds. */
    public static ShownTable asItIs(Table table) {
        return of(table, column -> column.stream().map(Value::text).toList());
    }

    /** The table with the same number of decimals all down each column of like figures. */
    public static ShownTable of(Table table) {
        return of(table, ShownTable::evened);
    }

    private static ShownTable of(Table table, Function<List<Value>, List<String>> spelling) {
        List<Integer> places =
                IntStream.range(0, table.columns().size()).boxed().toList();
        List<List<String>> columns = places.stream()
                .map(place -> spelling.apply(
                        table.rows().stream().map(row -> row.get(place)).toList()))
                .toList();
        return new ShownTable(
                List.of(table.columns().stream().map(Table.Column::label).toList()),
                IntStream.range(0, table.rows().size())
                        .mapToObj(row ->
                                columns.stream().map(column -> column.get(row)).toList())
                        .toList(),
                places.stream().map(place -> DisplayText.isWords(table, place)).toList());
    }

    /** How many columns the heading at this place covers, in a row of headings other than the last. */
    public static int span(List<String> headings, int from) {
        return 1
                + (int) headings.stream()
                        .skip(from + 1L)
                        .takeWhile(String::isEmpty)
                        .count();
    }

    public int width() {
        return isWords.size();
    }

    /** The headings and then the other rows. */
    public List<List<String>> allRows() {
        return Stream.concat(headings.stream(), rows.stream()).toList();
    }

    /** A number with so many decimals, and with commas between its thousands. */
    static String fixed(double number, int decimals) {
        BigDecimal rounded = BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP);
        String[] parts = rounded.abs().toPlainString().split("\\.", 2);
        return (rounded.signum() < 0 ? "-" : "")
                + parts[0].replaceAll("\\B(?=(\\d{3})+$)", ",")
                + (decimals > 0 ? "." + parts[1] : "");
    }

    /**
     * The column's texts, with the same number of decimals in every figure. That is done only if all its figures are the same
     * kind of {@link Value}, other than whole numbers and lists, and either all or none are percentages.
     */
    private static List<String> evened(List<Value> column) {
        List<Value> figures = column.stream()
                .filter(value -> PLAIN_FIGURE.matcher(value.text()).matches())
                .toList();
        long kinds = figures.stream()
                .map(value -> value.getClass().getName() + value.text().endsWith("%"))
                .distinct()
                .count();
        if (kinds != 1 || figures.get(0) instanceof Value.Whole || figures.get(0) instanceof Value.Sequence) {
            return column.stream().map(Value::text).toList();
        }
        String unit = figures.get(0).text().endsWith("%") ? "%" : "";
        int decimals = decimals(figures);
        return column.stream()
                .map(value -> PLAIN_FIGURE.matcher(value.text()).matches()
                        ? fixed(magnitude(value), decimals) + unit
                        : value.text())
                .toList();
    }

    /**
     * The most decimals that any figure shows. Computed numbers get fewer where those would give the largest more than four
     * digits, provided that the smallest keeps two.
     */
    private static int decimals(List<Value> figures) {
        int most = figures.stream()
                .mapToInt(value -> value.text().replaceAll("^[^.]*\\.?|%", "").length())
                .max()
                .orElse(0);
        DoubleSummaryStatistics sizes = figures.stream()
                .mapToDouble(value -> Math.abs(magnitude(value)))
                .filter(size -> size > 0)
                .summaryStatistics();
        if (!(figures.get(0) instanceof Value.Real real && real.reading().isEmpty()) || sizes.getCount() == 0) {
            return most;
        }
        double enough =
                Math.max(3 - Math.floor(Math.log10(sizes.getMax())), 1 - Math.floor(Math.log10(sizes.getMin())));
        return (int) Math.max(0, Math.min(most, enough));
    }

    /** The number that a figure shows, unrounded. For a percentage it is a hundred times the fraction. */
    private static double magnitude(Value figure) {
        if (figure instanceof Value.Text text) {
            return Double.parseDouble(text.text().replaceAll("[,%]", ""));
        }
        return new BigDecimal(figure.exact())
                .movePointRight(figure.text().endsWith("%") ? 2 : 0)
                .doubleValue();
    }
}
