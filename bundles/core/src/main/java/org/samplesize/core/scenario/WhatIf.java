package org.samplesize.core.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Side;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** What happens if each assumed number is wrong, one at a time. The assumptions are ranked by how much they matter. */
public final class WhatIf {
    public static final double USUAL_FACTOR = 1.25;
    private static final int MOST_BARS = 10;
    private static final String NO_ANSWER = "no answer";

    private final double factor;
    private final Optional<Side> plannedSide;

    /** The results that the table follows, with their values in the plan. The first of them ranks the assumptions. */
    private final List<Quantity> planned;

    /** For each assumption, its lower and its higher trial. The assumption that matters most is first. */
    private final List<List<Trial>> ranked;

    /** One changed number, with a scenario for each value that is followed. */
    record Trial(Guess guess, double value, List<Scenario> scenarios) {}

    WhatIf(double factor, Optional<Side> plannedSide, List<Quantity> planned, List<Trial> trials) {
        this.plannedSide = plannedSide;
        this.factor = factor;
        this.planned = planned;
        ranked = IntStream.range(0, planned.isEmpty() ? 0 : trials.size() / 2)
                .mapToObj(i -> trials.subList(2 * i, 2 * i + 2))
                .sorted(Comparator.comparingDouble(
                        pair -> -pair.stream().mapToDouble(this::shift).max().orElse(0)))
                .toList();
    }

    /** Whether the method declares any assumption. */
    public static boolean suits(InstalledMethod method) {
        return method.declaration().signature().parameters().stream()
                .anyMatch(parameter -> parameter.variation().isPresent());
    }

    public double factor() {
        return factor;
    }

    public Table table() {
        // The first row, which has no trial, is the plan itself.
        List<Optional<Trial>> rows = Stream.concat(Stream.of(Optional.<Trial>empty()), trials().map(Optional::of))
                .toList();
        Table.Builder<Optional<Trial>> table = Table.of("what-if", "What if one assumption is wrong", rows)
                .column(
                        "assumption",
                        "Assumption",
                        row -> Value.of(row.map(trial -> trial.guess().label()).orElse("As planned")))
                .column(
                        "assumed",
                        "Assumed",
                        row -> Value.of(row.map(Trial::guess)
                                .map(guess -> guess.words(guess.assumed()))
                                .orElse("")))
                .column(
                        "instead",
                        "If it is",
                        row -> Value.of(row.map(trial -> trial.guess().words(trial.value()))
                                .orElse("")));
        for (Quantity followed : planned) {
            table.column(
                    followed.key(),
                    followed.label(),
                    row -> row.isEmpty()
                            ? followed.value()
                            : value(row.get(), planned.indexOf(followed)).orElse(Value.none(NO_ANSWER)));
        }
        return table.build();
    }

    /** The note under the table, which says how far each assumption was varied and how to read the columns. */
    public String note() {
        if (ranked.isEmpty()) {
            return "These inputs have no assumed number that can be varied.";
        }
        String reading = planned.size() < 2
                ? ""
                : " The first result is that of the planned size; the second is the size that would then be needed.";
        boolean hasGaps = trials().flatMap(trial -> trial.scenarios().stream())
                .anyMatch(scenario -> scenario.result().isEmpty());
        return "Each assumption was divided and multiplied by " + Prose.number(factor)
                + " in turn: a share in its odds, a ratio other than 1 in its logarithm, "
                + (trials().anyMatch(trial -> Guess.isDifference(trial.guess().input()))
                        ? "a mean in its distance from the other, "
                        : "")
                + "and any other number itself."
                + reading
                + (hasGaps
                        ? " \"" + NO_ANSWER
                                + "\" marks a value that is impossible, or a target that no size then meets."
                        : "")
                + reversals()
                + " These scenarios' own checks and warnings are not shown.";
    }

    public Optional<Chart> chart() {
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        Quantity first = planned.get(0);
        double scale = first.value() instanceof Value.Probability ? 100 : 1;
        Function<Trial, OptionalDouble> height = trial -> DisplayText.number(value(trial, 0)).stream()
                .map(number -> scale * number)
                .findFirst();
        return Optional.of(new Chart.Bars(
                first.label() + " if one assumption is wrong",
                first.label() + (scale == 1 ? "" : " (%)"),
                scale * plannedNumber(),
                ranked.stream()
                        .limit(MOST_BARS)
                        .map(pair -> new Chart.Bar(label(pair), height.apply(pair.get(0)), height.apply(pair.get(1))))
                        .toList()));
    }

    /** Every scenario that was answered, under a name that tells the change. */
    public List<Map.Entry<String, Scenario>> scenarios() {
        return trials().flatMap(trial -> trial.scenarios().stream()
                        .filter(scenario -> scenario.result().isPresent())
                        .map(scenario -> Map.entry(
                                "What if: " + trial.guess().label() + " "
                                        + trial.guess().words(trial.value()),
                                scenario)))
                .toList();
    }

    private Stream<Trial> trials() {
        return ranked.stream().flatMap(List::stream);
    }

    private boolean reversesTheEffect(Trial trial) {
        return plannedSide.isPresent()
                && trial.scenarios().stream()
                        .flatMap(scenario -> scenario.result().flatMap(Result::side).stream())
                        .anyMatch(side -> side != plannedSide.get());
    }

    /** Names the rows in which the effect changes sides, since their figures answer a question that nobody planned to ask. */
    private String reversals() {
        List<Trial> reversed = trials().filter(this::reversesTheEffect).toList();
        if (reversed.isEmpty()) {
            return "";
        }
        List<String> changes = reversed.stream()
                .map(trial -> DisplayText.inSentence(trial.guess().label()) + " "
                        + trial.guess().words(trial.value()))
                .toList();
        boolean noSizeServes = reversed.stream()
                .allMatch(trial -> trial.scenarios().stream()
                        .anyMatch(scenario -> scenario.outcome() instanceof Outcome.Unattainable));
        return " The effect changes sides with " + Prose.either(changes) + "."
                + (noSizeServes ? " The study still looks in the planned direction, so no size would then serve." : "");
    }

    private static String label(List<Trial> pair) {
        Guess guess = pair.get(0).guess();
        return guess.label() + " (" + guess.words(pair.get(0).value()) + ", "
                + guess.words(pair.get(1).value()) + ")";
    }

    private Optional<Value> value(Trial trial, int column) {
        return trial.scenarios().get(column).value(planned.get(column).key());
    }

    private double plannedNumber() {
        return DisplayText.number(Optional.of(planned.get(0).value())).orElseThrow();
    }

    private double shift(Trial trial) {
        return Math.abs(DisplayText.number(value(trial, 0)).orElse(plannedNumber()) - plannedNumber());
    }
}
