package org.samplesize.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/**
 * How the number of controls per case was chosen, and how to report that.
 *
 * @param isLeast whether no design that meets the target is cheaper
 * @param isBounded whether the search kept to the ratios of a profile
 */
record RatioChoice(RatioProfile profile, boolean isLeast, boolean isBounded) {

    /** A sentence for the protocol, with its leading space. */
    String sentence(GroupNames names, GroupSizes sizes, Inputs inputs) {
        String choice = isEmpty(sizes)
                ? " The split between " + names.first().plural() + " and "
                        + names.second().plural()
                : " The ratio of " + Prose.number(ratio(sizes)) + " "
                        + names.ratioHeading().toLowerCase(Locale.ROOT);
        return choice + " was chosen to " + names.aim(inputs, isLeast && !isCutShort()) + ".";
    }

    void report(Result.Builder result, GroupNames names, GroupSizes sizes, Inputs inputs) {
        boolean byCost = names.hasCosts(inputs);
        String best = byCost ? "Cheapest ratio" : "Ratio with the fewest subjects";
        double ratio = ratio(sizes);
        result.section(names.ratioHeading())
                .value("ratio", isLeast ? best : "Ratio chosen", finite(ratio))
                .value("ratio-lowest", "Lowest ratio within 1% of the best", finite(Math.min(ratio, profile.lowest())))
                .value(
                        "ratio-highest",
                        "Highest ratio within 1% of the best",
                        finite(Math.max(ratio, profile.highest())));
        reportOthers(result, names.ratioHeading(), sizes, names.costs(inputs), byCost);
        if (isCutShort()) {
            result.warning("The best ratio lies at the end of those tried; a more extreme one may be better still.");
        }
    }

    private void reportOthers(Result.Builder result, String heading, GroupSizes sizes, Costs costs, boolean byCost) {
        List<List<Value>> rows = new ArrayList<>();
        for (Curve.Point point : profile.costs()) {
            double total = point.y() / costs.of(1, point.x()) * (1 + point.x());
            rows.add(List.of(Value.of(point.x()), Value.of(total), Value.of(point.y())));
        }
        List<Table.Column> columns = List.of(
                new Table.Column("ratio", heading),
                new Table.Column("total", "Subjects in all"),
                new Table.Column("cost", "Cost"));
        int shown = byCost ? 3 : 2;
        result.table(new Table(
                "ratios",
                "Other ratios, before rounding up",
                columns.subList(0, shown),
                rows.stream().map(row -> row.subList(0, shown)).toList()));
        String height = byCost ? "Cost" : "Subjects in all";
        Curve curve = Curve.of(
                "ratios",
                height + " against " + heading.toLowerCase(Locale.ROOT),
                Curve.Axis.logarithmic(heading),
                Curve.Axis.linear(height),
                profile.costs());
        result.curve(isEmpty(sizes) ? curve : curve.withAnswer(new Curve.Point(ratio(sizes), costs.of(sizes))));
    }

    private boolean isCutShort() {
        return isBounded && profile.isAtEdge();
    }

    private static boolean isEmpty(GroupSizes sizes) {
        return sizes.cases() == 0 || sizes.controls() == 0;
    }

    private static double ratio(GroupSizes sizes) {
        return (double) sizes.controls() / sizes.cases();
    }

    private static Value finite(double ratio) {
        return Double.isFinite(ratio) ? Value.of(ratio) : Value.none();
    }
}
