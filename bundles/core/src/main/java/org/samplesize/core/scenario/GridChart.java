package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.samplesize.api.input.Input;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Table;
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
        return across.flatMap(option -> new MainColumns(sheet)
                .answer()
                .filter(height ->
                        sheet.plot().isPresent() || sheet.extremes(height.key()).isPresent())
                .flatMap(height -> chart(sheet, answered, option, height)));
    }

    private static Optional<Curve> chart(Sheet sheet, List<Scenario> answered, String across, Table.Column height) {
        Map<String, List<Curve.Point>> lines = new LinkedHashMap<>();
        for (Scenario scenario : answered) {
            OptionalDouble x = DisplayText.number(scenario.input(across).map(Input::data));
            OptionalDouble y = DisplayText.number(scenario.value(height.key()));
            String label = sheet.varied().stream()
                    .filter(option ->
                            !sheet.calculation().combining().groupOf(across).contains(option))
                    .flatMap(option -> scenario.input(option).map(DisplayText::withLabel).stream())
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
        String xLabel = sheet.label(across);
        String yLabel = height.label();
        boolean isProbability = answered.stream()
                .flatMap(scenario -> scenario.value(height.key()).stream())
                .allMatch(Value.Probability.class::isInstance);
        return Optional.of(new Curve(
                "grid",
                yLabel + " against " + DisplayText.inSentence(xLabel),
                Curve.Axis.linear(xLabel),
                isProbability ? Curve.Axis.probability(yLabel) : Curve.Axis.linear(yLabel),
                series,
                OptionalDouble.empty(),
                Optional.empty()));
    }

    private static long distinctNumbers(List<Scenario> scenarios, String option) {
        return scenarios.stream()
                .flatMapToDouble(
                        scenario -> DisplayText.number(scenario.input(option).map(Input::data)).stream())
                .distinct()
                .count();
    }
}
