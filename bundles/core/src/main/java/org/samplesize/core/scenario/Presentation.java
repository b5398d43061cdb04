package org.samplesize.core.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.api.result.Curve;

/**
 * How a study file wants a calculation shown. With any table or figure, a report shows those in place of its usual body.
 *
 * @param note the user's own words on the calculation, which may be empty
 */
public record Presentation(String note, List<TableChoice> tables, List<FigureChoice> figures) {
    /** The keys under which a study file has a calculation's tables and figures, and at which their faults are reported. */
    public static final String TABLE_KEY = "report-table";

    public static final String FIGURE_KEY = "report-figure";

    /**
     * The word that a table's rows or columns can list among the inputs' names, to have a row or column for each result
     * shown.
     */
    public static final String VALUES = "values";

    public static final Presentation USUAL = new Presentation("", List.of(), List.of());

    /**
     * What a table and a figure both have.
     *
     * @param title it includes any number, such as "Table 3."
     * @param where for some inputs, the values that a scenario must have to be shown
     * @param values the keys of the results that are shown
     * @param labels a heading for each of those, or none for the method's own
     */
    public record Selection(
            String title, String note, Map<String, List<String>> where, List<String> values, List<String> labels) {}

    /**
     * A table of results. An input is named as its option, and one part of a list as in {@code odds-ratio.2}.
     *
     * @param from the key of a lone result's own table, whose rows and columns then stand for scenarios and their keys
     * @param rows the inputs that run down. The word {@code values} puts the values there too, and otherwise they run across
     * @param columns the inputs that run across
     */
    public record TableChoice(
            Selection selection, Optional<String> from, List<String> rows, List<String> columns, Published published) {}

    /**
     * A chart of results against an input, with a line for each value and each setting of the other inputs.
     *
     * @param curve the key of a lone result's own curve, to draw in place of values
     * @param x the input that runs across. It is empty with a curve
     * @param points further values, which are drawn without a line
     * @param panels the inputs whose settings each get a chart of their own
     * @param panel words that start the title of each such chart
     * @param logarithmic holds "x", "y", both or neither
     * @param published points from a publication, to draw beside ours
     */
    public record FigureChoice(
            Selection selection,
            Optional<String> curve,
            String x,
            List<String> points,
            List<String> panels,
            String panel,
            List<String> logarithmic,
            OptionalDouble target,
            List<Curve.Point> published) {}

    public boolean hasExhibits() {
        return !tables.isEmpty() || !figures.isEmpty();
    }
}
