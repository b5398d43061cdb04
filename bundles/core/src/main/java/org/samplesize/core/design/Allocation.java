package org.samplesize.core.design;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/** Numbers of cases and controls, and how to report them with their ratio, cost and dropout. */
public final class Allocation {
    private static final String SECTION = "Controls per case";

    private final GroupSizes sizes;
    private final Inputs inputs;
    private final @Nullable RatioProfile profile;

    public Allocation(GroupSizes sizes, Inputs inputs) {
        this(sizes, inputs, null);
    }

    /** With the profile from which the ratio was chosen. */
    public Allocation(GroupSizes sizes, Inputs inputs, @Nullable RatioProfile profile) {
        this.sizes = sizes;
        this.inputs = inputs;
        this.profile = profile;
    }

    public GroupSizes sizes() {
        return sizes;
    }

    /** "334 cases and 334 controls (668 in all)". */
    public String words() {
        return sizes.words() + " (" + Prose.whole(sizes.total()) + " in all)";
    }

    /** Adds the sizes, as told by the headline, and whatever applies of ratio, cost and numbers to enrol. */
    public void report(Result.Builder result) {
        result.told("cases", "Cases", Value.of(sizes.cases()))
                .told("controls", "Controls", Value.of(sizes.controls()))
                .told("total", "Subjects in all", Value.of(sizes.total()));
        if (profile != null) {
            reportProfile(result, profile);
        } else if (sizes.cases() > 0) {
            result.told("ratio", SECTION, Value.of(ratio()));
        }
        if (profile != null && !Costs.areGiven(inputs)) {
            result.told("cost", "Cost", Value.of(Costs.from(inputs).of(sizes)));
        } else if (Costs.areGiven(inputs)) {
            result.section("Cost")
                    .value(
                            "cost",
                            "Cost of the subjects analysed",
                            Value.of(Costs.from(inputs).of(sizes)));
        }
        Dropout.from(inputs).ifPresent(dropout -> {
            dropout.report(result, "cases", "Cases", sizes.cases());
            dropout.report(result, "controls", "Controls", sizes.controls());
            result.value("enrol-total", "In all", Value.of(dropout.enrol(sizes).total()));
        });
    }

    /** Sentences for the protocol on the choice of ratio and on dropout, each with its leading space. May be empty. */
    public String sentences() {
        String choice = "";
        if (profile != null) {
            Costs costs = Costs.from(inputs);
            choice = " The ratio of " + Prose.number(ratio()) + " controls per case was chosen to minimise "
                    + (Costs.areGiven(inputs)
                            ? "the cost, at " + Prose.exact(costs.perCase()) + " for a case and "
                                    + Prose.exact(costs.perControl()) + " for a control."
                            : "the total.");
        }
        return choice
                + Dropout.from(inputs)
                        .map(dropout -> dropout.sentence(dropout.enrol(sizes).words()))
                        .orElse("");
    }

    private double ratio() {
        return (double) sizes.controls() / sizes.cases();
    }

    private void reportProfile(Result.Builder result, RatioProfile chosenFrom) {
        Costs costs = Costs.from(inputs);
        boolean byCost = Costs.areGiven(inputs);
        result.section(SECTION)
                .value("ratio", byCost ? "Cheapest ratio" : "Ratio with the fewest subjects", Value.of(ratio()))
                .value(
                        "ratio-lowest",
                        "Lowest ratio within 1% of the best",
                        Value.of(Math.min(ratio(), chosenFrom.lowest())))
                .value(
                        "ratio-highest",
                        "Highest ratio within 1% of the best",
                        Value.of(Math.max(ratio(), chosenFrom.highest())));
        List<List<Value>> rows = new ArrayList<>();
        for (Curve.Point point : chosenFrom.costs()) {
            double total = point.y() / costs.of(1, point.x()) * (1 + point.x());
            rows.add(List.of(Value.of(point.x()), Value.of(total), Value.of(point.y())));
        }
        List<Table.Column> columns = List.of(
                new Table.Column("ratio", SECTION),
                new Table.Column("total", "Subjects in all"),
                new Table.Column("cost", "Cost"));
        int shown = byCost ? 3 : 2;
        result.table(new Table(
                "ratios",
                "Other ratios, before rounding up",
                columns.subList(0, shown),
                rows.stream().map(row -> row.subList(0, shown)).toList()));
        String height = byCost ? "Cost" : "Subjects in all";
        result.curve(Curve.of(
                        "ratios",
                        height + " against controls per case",
                        Curve.Axis.logarithmic(SECTION),
                        Curve.Axis.linear(height),
                        chosenFrom.costs())
                .withAnswer(new Curve.Point(ratio(), costs.of(sizes))));
        if (chosenFrom.isAtEdge()) {
            result.warning("The best ratio lies at the end of those tried; a more extreme one may be better still.");
        }
    }
}
