package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;

/**
 * One paragraph for a grid. It says what was varied, and tells the scenarios at the two ends of the answer in their own words;
 * what those share is said once. Ranges in place of the numbers would be shorter, but would hide which goes with which.
 */
final class GridParagraph {
    /** With at most this many answered scenarios, the paragraph describes each of them. */
    private static final int FEW = 3;

    private static final int MOST_VALUES_NAMED = 6;

    private GridParagraph() {}

    static List<Sentence> of(Sheet sheet) {
        List<Scenario> answered = sheet.scenarios().stream()
                .filter(scenario -> scenario.result().isPresent())
                .toList();
        long lacking = sheet.scenarios().size() - (long) answered.size();
        List<Sentence> paragraph = new ArrayList<>();
        paragraph.add(Sentence.design(Prose.count(sheet.scenarios().size(), "scenario") + " were compared, varying "
                + Prose.all(sheet.varied().stream()
                        .map(option -> varied(sheet, option))
                        .toList()) + "."));
        if (lacking > 0) {
            paragraph.add(Sentence.answer("There is no answer in " + Prose.whole(lacking) + " of them."));
        }
        if (answered.isEmpty()) {
            return paragraph;
        }
        Optional<List<Scenario>> ends = new MainColumns(sheet).answer().flatMap(answer -> sheet.extremes(answer.key()));
        if (sheet.scenarios().size() > Grid.PART) {
            // The rows of so long a grid do not keep their paragraphs.
            ends.ifPresent(two -> paragraph.add(Sentence.answer("The answer is least with " + sheet.settings(two.get(0))
                    + ", and greatest with " + sheet.settings(two.get(1)) + ".")));
        } else if (answered.size() <= FEW) {
            paragraph.addAll(described(sheet, answered));
        } else {
            paragraph.add(Sentence.answer("The table gives them all; "
                    + (ends.isPresent() ? "those with the least and the greatest answer" : "the first and the last")
                    + " are described here."));
            paragraph.addAll(described(
                    sheet, ends.orElse(List.of(answered.get(0), answered.get(answered.size() - 1)))));
        }
        return paragraph;
    }

    /** A varied option with its values: "the odds ratio (1.5, 2 and 3)". */
    private static String varied(Sheet sheet, String option) {
        List<String> values = sheet.scenarios().stream()
                .flatMap(scenario -> scenario.input(option).stream())
                .map(DisplayText::of)
                .distinct()
                .toList();
        String words =
                values.stream().anyMatch(value -> value.contains(", ")) ? String.join("; ", values) : Prose.all(values);
        return "the " + DisplayText.inSentence(sheet.label(option)) + " ("
                + (values.size() <= MOST_VALUES_NAMED
                        ? words
                        : Prose.whole(values.size()) + " values, " + values.get(0) + " to "
                                + values.get(values.size() - 1))
                + ")";
    }

    /** The shared opening sentences, then each scenario's own, and then the rest of those that all share. */
    private static List<Sentence> described(Sheet sheet, List<Scenario> scenarios) {
        List<Sentence> first = sentences(scenarios.get(0));
        Predicate<Sentence> isShared = sentence -> scenarios.size() > 1
                && scenarios.stream()
                        .allMatch(other ->
                                sentences(other).stream().map(Sentence::text).anyMatch(sentence.text()::equals));
        List<Sentence> paragraph =
                new ArrayList<>(first.stream().takeWhile(isShared).toList());
        for (Scenario scenario : scenarios) {
            paragraph.addAll(introduced(
                    "For " + sheet.settings(scenario) + ":",
                    sentences(scenario).stream().filter(isShared.negate()).toList()));
        }
        paragraph.addAll(introduced(
                "For each:", first.stream().dropWhile(isShared).filter(isShared).toList()));
        return paragraph;
    }

    private static List<Sentence> sentences(Scenario answered) {
        return answered.result().orElseThrow().sentences();
    }

    private static List<Sentence> introduced(String opening, List<Sentence> sentences) {
        List<Sentence> all = new ArrayList<>(sentences);
        if (!all.isEmpty()) {
            all.set(0, all.get(0).after(opening));
        }
        return all;
    }
}
