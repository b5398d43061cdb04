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
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/** A grid's answer against the varied number with the most values, with a line for each setting of the others. */
final class GridChart {
    private static final int MOST_LINES = 8;
    /** With more scenarios than this, the values beside the points would run into each other. */
    private static final int MOST_LABELLED = 12;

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
                        .toList(),
                answered.size() <= MOST_LABELLED ? Curve.Style.LABELLED_LINE : Curve.Style.LINE)));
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
                powerTarget(sheet, height),
                Optional.empty()));
    }

    /** On a chart of power, the power that was asked for, or else the one that the method takes by default. */
    private static OptionalDouble powerTarget(Sheet sheet, Table.Column height) {
        if (!height.key().matches("(real-)?power") || sheet.varied().contains("power")) {
            return OptionalDouble.empty();
        }
        return DisplayText.number(sheet.first()
                .input("power")
                .map(Input::data)
                .or(() -> sheet.calculation()
                        .method()
                        .declaration()
                        .signature()
                        .parameter("power")
                        .flatMap(GridChart::defaultOf)));
    }

    private static <T> Optional<Value> defaultOf(Parameter<T> parameter) {
        return parameter.defaultValue().map(parameter.type()::toValue);
    }

    private static long distinctNumbers(List<Scenario> scenarios, String option) {
        return scenarios.stream()
                .flatMapToDouble(
                        scenario -> DisplayText.number(scenario.input(option).map(Input::data)).stream())
                .distinct()
                .count();
    }
}
