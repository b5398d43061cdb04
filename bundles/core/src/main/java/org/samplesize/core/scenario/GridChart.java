package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.input.Input;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** A grid's answer against the varied number with the most values, with a line for each setting of the others. */
final class GridChart {
    private static final int MOST_LINES = 8;

    private GridChart() {}

    static Optional<Curve> of(Sheet sheet) {
        List<Scenario> answered = sheet.scenarios().stream()
                .filter(scenario -> scenario.result().isPresent())
                .toList();
        Optional<String> across = sheet.varied().stream()
                .filter(option -> distinctNumbers(answered, option) > 1)
                .max(Comparator.comparingLong(option -> distinctNumbers(answered, option)));
        return across.flatMap(
                option -> height(answered, option).flatMap(height -> chart(sheet, answered, option, height)));
    }

    private static Optional<Curve> chart(Sheet sheet, List<Scenario> answered, String across, Quantity height) {
        Map<String, List<Curve.Point>> lines = new LinkedHashMap<>();
        for (Scenario scenario : answered) {
            OptionalDouble x = number(scenario.input(across).map(Input::data));
            OptionalDouble y = number(scenario.result().flatMap(result -> result.value(height.key())));
            String label = sheet.varied().stream()
                    .filter(option -> !option.equals(across))
                    .flatMap(option -> scenario.input(option).map(input -> option + " " + input.text()).stream())
                    .collect(Collectors.joining(", "));
            if (x.isPresent() && y.isPresent()) {
                lines.computeIfAbsent(label, unused -> new ArrayList<>())
                        .add(new Curve.Point(x.getAsDouble(), y.getAsDouble()));
            }
        }
        if (lines.isEmpty() || lines.size() > MOST_LINES) {
            return Optional.empty();
        }
        List<Curve.Series> series = new ArrayList<>();
        lines.forEach((label, points) -> series.add(new Curve.Series(
                label,
                points.stream()
                        .sorted(Comparator.comparingDouble(Curve.Point::x))
                        .toList())));
        String xLabel = sheet.calculation()
                .method()
                .declaration()
                .signature()
                .parameter(across)
                .orElseThrow()
                .label();
        List<String> labels = GridTable.labels(answered, height.key());
        String yLabel = labels.size() == 1 ? labels.get(0) : height.key();
        return Optional.of(new Curve(
                "grid",
                yLabel + " against " + xLabel.substring(0, 1).toLowerCase(Locale.ROOT) + xLabel.substring(1),
                Curve.Axis.linear(xLabel),
                Curve.Axis.linear(yLabel),
                series,
                OptionalDouble.empty(),
                Optional.empty()));
    }

    /** The size if it was found, the cost or total against a ratio, and otherwise what the size achieves. */
    private static Optional<Quantity> height(List<Scenario> answered, String across) {
        Scenario first = answered.get(0);
        Result result = first.result().orElseThrow();
        List<Quantity> told = GridTable.told(result);
        List<Quantity> sectioned = result.sections().stream()
                .flatMap(section -> section.quantities().stream())
                .toList();
        boolean sizeGiven = !first.input("solve").isPresent()
                && told.stream()
                        .anyMatch(size -> size.value() instanceof Value.Whole
                                && first.input(size.key()).isPresent());
        Stream<Quantity> overall = Stream.of("cost", "total")
                .filter(key -> across.equals("ratio") && !sizeGiven)
                .flatMap(key -> result.quantities().stream()
                        .filter(quantity -> quantity.key().equals(key)));
        return Stream.of(overall, (sizeGiven ? sectioned : told).stream(), sectioned.stream())
                .flatMap(quantities -> quantities)
                .filter(quantity -> number(Optional.of(quantity.value())).isPresent())
                .filter(quantity -> GridTable.varies(answered, quantity.key()))
                .findFirst();
    }

    private static long distinctNumbers(List<Scenario> scenarios, String option) {
        return scenarios.stream()
                .flatMapToDouble(scenario -> number(scenario.input(option).map(Input::data)).stream())
                .distinct()
                .count();
    }

    /** A list of one number counts as that number. */
    private static OptionalDouble number(Optional<Value> value) {
        Value only = value.map(any ->
                        any instanceof Value.Sequence list && list.items().size() == 1
                                ? list.items().get(0)
                                : any)
                .orElse(Value.none());
        boolean numeric =
                only instanceof Value.Whole || only instanceof Value.Real || only instanceof Value.Probability;
        return numeric ? OptionalDouble.of(Double.parseDouble(only.exact())) : OptionalDouble.empty();
    }
}
