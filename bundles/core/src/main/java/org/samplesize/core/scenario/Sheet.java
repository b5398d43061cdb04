package org.samplesize.core.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Input;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;

/**
 * A calculation with all of its scenarios.
 *
 * @param varied the options that differ between the scenarios
 * @param omissions a note on the combinations that were left out, if any were
 * @param exhibits the tables and figures that a study file chose
 * @param plot the key of a grid's value, or of a lone scenario's curve, to chart in place of the usual one
 */
public record Sheet(
        Calculation calculation,
        List<String> varied,
        List<Scenario> scenarios,
        List<Note> omissions,
        List<Exhibit> exhibits,
        Optional<String> plot,
        Optional<WhatIf> whatIf) {
    public Sheet {
        varied = List.copyOf(varied);
        scenarios = List.copyOf(scenarios);
    }

    public Sheet(Calculation calculation, List<String> varied, List<Scenario> scenarios) {
        this(calculation, varied, scenarios, List.of(), List.of(), Optional.empty(), Optional.empty());
    }

    public Sheet plotting(String key) {
        return new Sheet(calculation, varied, scenarios, omissions, exhibits, Optional.of(key), whatIf);
    }

    public Sheet with(WhatIf found) {
        return new Sheet(calculation, varied, scenarios, omissions, exhibits, plot, Optional.of(found));
    }

    Sheet showing(List<Exhibit> chosen) {
        return new Sheet(calculation, varied, scenarios, omissions, chosen, plot, whatIf);
    }

    /** The options that were given for a scenario, as they would be typed. The map is a new one, which the caller may change. */
    Map<String, String> options(Scenario scenario) {
        Map<String, String> options = new LinkedHashMap<>();
        for (Input<?> input : scenario.inputs().all()) {
            String name = input.parameter().name();
            if (input.given()) {
                List<String> typed = calculation.options().getOrDefault(name, List.of());
                options.put(
                        name,
                        input.parameter().type() instanceof DataType && typed.size() == 1
                                ? typed.get(0)
                                : input.text());
            }
        }
        return options;
    }

    /** The keys that {@link #plotting} takes. */
    public List<String> plottable() {
        Stream<String> keys = isGrid()
                ? results()
                        .flatMap(result -> result.quantities().stream())
                        .filter(quantity -> DisplayText.number(Optional.of(quantity.value()))
                                .isPresent())
                        .map(Quantity::key)
                : results().flatMap(result -> result.curves().stream()).map(Curve::key);
        return keys.distinct().toList();
    }

    public boolean isGrid() {
        return !varied.isEmpty();
    }

    public Scenario first() {
        return scenarios.get(0);
    }

    public Stream<Result> results() {
        return scenarios.stream().flatMap(scenario -> scenario.result().stream());
    }

    public String headline() {
        if (!isGrid()) {
            return first().result().map(Result::headline).orElse("No answer: " + first().status());
        }
        long unanswered = scenarios.size() - results().count();
        String range = new MainColumns(this)
                .answer()
                .flatMap(answer -> extremes(answer.key())
                        .map(ends -> ": " + DisplayText.inSentence(answer.label()) + " from "
                                + ends.stream()
                                        .map(end -> end.value(answer.key())
                                                .orElseThrow()
                                                .text())
                                        .collect(Collectors.joining(" to "))))
                .orElse("");
        return Prose.count(scenarios.size(), "scenario")
                + (unanswered == 0 ? "" : ", " + Prose.whole(unanswered) + " without an answer")
                + range;
    }

    /** The paragraph for a protocol. It is empty if a lone scenario has no answer. */
    public String paragraph() {
        return Sentence.join(sentences());
    }

    /** The parts of the {@link #paragraph}. */
    public List<Sentence> sentences() {
        return isGrid()
                ? GridParagraph.of(this)
                : first().result().map(Result::sentences).orElse(List.of());
    }

    /** Notes and warnings, and any reason for no answer. */
    public List<Note> remarks() {
        return isGrid()
                ? GridRemarks.of(this)
                : first().result()
                        .map(Result::notes)
                        .orElseGet(() -> List.of(new Note(first().outcome().message(), /* warning= */ true)));
    }

    /** The method's curves, or for a grid the answer against what was varied. The most telling is first. */
    public List<Curve> curves() {
        return isGrid()
                ? GridChart.of(this).stream().toList()
                : results()
                        .flatMap(result -> result.curves().stream())
                        .sorted(Comparator.comparing(curve -> !plot.equals(Optional.of(curve.key()))))
                        .toList();
    }

    /**
     * The figures that a study file chose, or else the bars of any what-if and then the curves. {@code --plot} keeps one
     * curve.
     */
    public List<Chart> charts() {
        List<Chart> chosen = exhibits.stream()
                .filter(Exhibit.Figure.class::isInstance)
                .map(Exhibit.Figure.class::cast)
                .flatMap(figure -> figure.panels().stream()
                        .<Chart>map(panel -> new Chart.Lines(panel)
                                .titled(panel.title().isEmpty() ? figure.title() : panel.title())))
                .toList();
        if (!chosen.isEmpty() && plot.isEmpty()) {
            return chosen;
        }
        return Stream.concat(
                        whatIf.flatMap(WhatIf::chart).stream(),
                        curves().stream()
                                .limit(plot.isPresent() ? 1 : Long.MAX_VALUE)
                                .map(Chart.Lines::new))
                .toList();
    }

    /** What sets a scenario apart: "odds ratio 2 and power 80%". */
    public String settings(Scenario scenario) {
        return Prose.all(varied.stream()
                .flatMap(option -> scenario.input(option).stream())
                .map(DisplayText::withLabel)
                .toList());
    }

    String label(String option) {
        return calculation
                .method()
                .declaration()
                .signature()
                .parameter(option)
                .orElseThrow()
                .label();
    }

    /**
     * The scenarios with the least and the greatest value under this key, or nothing if readers would see the same figure
     * for both.
     */
    Optional<List<Scenario>> extremes(String key) {
        List<Scenario> known = scenarios.stream()
                .filter(scenario -> DisplayText.number(scenario.value(key)).isPresent())
                .toList();
        Comparator<Scenario> byValue = Comparator.comparingDouble(
                scenario -> DisplayText.number(scenario.value(key)).orElseThrow());
        if (known.isEmpty()) {
            return Optional.empty();
        }
        Scenario least = Collections.min(known, byValue);
        Scenario greatest = Collections.max(known, byValue);
        boolean readAlike =
                least.value(key).map(Value::text).equals(greatest.value(key).map(Value::text));
        return readAlike ? Optional.empty() : Optional.of(List.of(least, greatest));
    }
}
