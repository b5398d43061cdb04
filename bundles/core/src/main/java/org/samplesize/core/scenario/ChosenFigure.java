package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Value;

/**
 * Draws a chosen figure.
 *
 * @param items the scenarios that it shows
 * @param others the inputs that vary, other than the one on the x axis and those that make the panels. Each of their settings
 *     gets a line
 */
record ChosenFigure(Presentation.FigureChoice choice, List<? extends ExhibitItem> items, List<String> others) {
    Exhibit.Figure build() {
        Map<String, List<ExhibitItem>> byPanel = items.stream()
                .collect(Collectors.groupingBy(
                        item -> settings(item, choice.panels()), LinkedHashMap::new, Collectors.toList()));
        List<Curve> panels = new ArrayList<>();
        byPanel.forEach((settings, own) -> panels.add(finished(choice, panel(own), settings)));
        return figure(choice, panels, ExhibitItem.unknownKeys(keys(), items));
    }

    /**
     * The figure of a result's own curve. Curves are computed only for a format that draws them, and the figure is otherwise
     * empty.
     */
    static Exhibit.Figure ofCurve(Presentation.FigureChoice choice, List<Curve> curves) {
        List<Curve> chosen = curves.stream()
                .filter(curve -> choice.curve().equals(Optional.of(curve.key())))
                .map(curve -> finished(choice, curve, ""))
                .toList();
        if (chosen.isEmpty() && !curves.isEmpty()) {
            return figure(
                    choice,
                    chosen,
                    List.of(new Note(
                            "There is no curve " + choice.curve().orElse("") + ". Give "
                                    + Prose.either(
                                            curves.stream().map(Curve::key).toList()) + ".",
                            /* warning= */ true)));
        }
        return figure(choice, chosen, List.of());
    }

    private static Exhibit.Figure figure(Presentation.FigureChoice choice, List<Curve> panels, List<Note> faults) {
        List<Note> notes = new ArrayList<>(faults);
        if (!choice.selection().note().isEmpty()) {
            notes.add(new Note(choice.selection().note(), /* warning= */ false));
        }
        return new Exhibit.Figure(choice.selection().title(), panels, notes);
    }

    /** The curve with the panel's title, the chosen axes and target, and any published points. */
    private static Curve finished(Presentation.FigureChoice choice, Curve curve, String settings) {
        String title = Prose.capitalised(Stream.of(choice.panel(), settings)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ")));
        BiFunction<Curve.Axis, String, Curve.Axis> scaled = (axis, name) -> new Curve.Axis(
                axis.label(), axis.logarithmic() || choice.logarithmic().contains(name), axis.isProbability());
        Curve titled = new Curve(
                curve.key(),
                title,
                scaled.apply(curve.x(), "x"),
                scaled.apply(curve.y(), "y"),
                curve.series(),
                choice.target().isPresent() ? choice.target() : curve.target(),
                curve.answer());
        return choice.published().isEmpty()
                ? titled
                : titled.with(new Curve.Series("Published", choice.published(), Curve.Style.POINTS));
    }

    private Curve panel(List<ExhibitItem> own) {
        List<String> varying = others.stream()
                .filter(name ->
                        own.stream().map(item -> item.shown(name)).distinct().count() > 1)
                .toList();
        Map<String, List<ExhibitItem>> byLine = own.stream()
                .collect(Collectors.groupingBy(
                        item -> settings(item, varying), LinkedHashMap::new, Collectors.toList()));
        List<Curve.Series> series = new ArrayList<>();
        for (String key : keys()) {
            byLine.forEach((settings, line) -> {
                String name = keys().size() > 1 || settings.isEmpty() ? label(key) : "";
                series.add(new Curve.Series(
                        Prose.capitalised(name + (name.isEmpty() || settings.isEmpty() ? "" : ", ") + settings),
                        points(line, key),
                        choice.points().contains(key) ? Curve.Style.POINTS : Curve.Style.LINE));
            });
        }
        boolean isProbability = own.stream()
                .flatMap(item -> item.quantity(keys().get(0)).stream())
                .anyMatch(quantity -> quantity.value() instanceof Value.Probability);
        String across = ExhibitItem.inputLabel(choice.x(), own).orElse(choice.x());
        return new Curve(
                "chosen",
                "",
                Curve.Axis.linear(across),
                new Curve.Axis(label(keys().get(0)), /* logarithmic= */ false, isProbability),
                series,
                OptionalDouble.empty(),
                Optional.empty());
    }

    private List<Curve.Point> points(List<ExhibitItem> line, String key) {
        List<Curve.Point> points = new ArrayList<>();
        for (ExhibitItem item : line) {
            OptionalDouble x = DisplayText.number(item.setting(choice.x()).map(ExhibitItem.Setting::value));
            OptionalDouble y = DisplayText.number(item.quantity(key).map(Quantity::value));
            if (x.isPresent() && y.isPresent()) {
                points.add(new Curve.Point(x.getAsDouble(), y.getAsDouble()));
            }
        }
        points.sort(Comparator.comparingDouble(Curve.Point::x));
        return points;
    }

    private List<String> keys() {
        return Stream.concat(choice.selection().values().stream(), choice.points().stream())
                .toList();
    }

    private String label(String key) {
        return ExhibitItem.label(key, choice.selection(), items);
    }

    private static String settings(ExhibitItem item, List<String> names) {
        return names.stream()
                .flatMap(name -> item.setting(name).stream())
                .map(setting -> DisplayText.inSentence(setting.label()) + " " + setting.shown())
                .collect(Collectors.joining("; "));
    }
}
