package org.samplesize.core.sizing;

import java.util.List;
import java.util.Locale;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.power.StudySize;

/**
 * The table and the chart of what a study would cost at ratios other than the one chosen.
 *
 * @param costs for each ratio, the cost of the study that meets the target
 */
record RatioTable(Prices prices, List<Curve.Point> costs) {
    /** The rows are the ratios of a profile, whose sizes are not whole. */
    Table beforeRounding() {
        return withCost(Table.of("ratios", "Other ratios, before rounding up", costs)
                .column("ratio", heading(), point -> Value.of(point.x()))
                .column("total", "Subjects in all", point -> Value.of(firstGroup(point) * (1 + point.x()))));
    }

    /** The rows are matched studies, each with a whole number of controls in a set. */
    Table ofSets(String title) {
        return withCost(Table.of("ratios", title, costs)
                .column("ratio", heading(), point -> Value.of(Math.round(point.x())))
                .column("sets", "Sets", point -> Value.of(Math.round(firstGroup(point))))
                .column(
                        "total",
                        "Subjects in all",
                        point -> Value.of(Math.round(firstGroup(point)) * Math.round(1 + point.x()))));
    }

    Curve curve(Curve.Axis ratios) {
        String height = prices.areGiven() ? "Cost" : "Subjects in all";
        return Curve.of(
                "ratios",
                height + " against " + heading().toLowerCase(Locale.ROOT),
                ratios,
                Curve.Axis.linear(height),
                costs);
    }

    Curve.Point point(StudySize size) {
        return new Curve.Point(size.ratio(), prices.of(size));
    }

    private Table withCost(Table.Builder<Curve.Point> table) {
        if (prices.areGiven()) {
            table.column("cost", "Cost", point -> Value.of(point.y()));
        }
        return table.build();
    }

    private double firstGroup(Curve.Point point) {
        return point.y() / prices.each().of(1, point.x());
    }

    private String heading() {
        return prices.names().ratioHeading();
    }
}
