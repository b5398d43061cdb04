package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/**
 * One paragraph for a grid. It has the method's own sentences for the first answered scenario, which state everything that is
 * assumed, and one comparison that gives the other answers.
 */
final class GridParagraph {
    /** Up to this many values are listed. Of more, only the first and the last are named. */
    private static final int MOST_LISTED = 6;

    private static final Pattern PREPOSITION =
            Pattern.compile(" (?:per|among|of|for|in|to|at|with|between|from|by|that|still)\\b");
    private static final String TO_ENROL = " to enrol";
    private static final String REAL_POWER = "real-power";

    private final Sheet sheet;
    private final List<Scenario> answered;
    private final Optional<Table.Column> answer;

    private GridParagraph(Sheet sheet) {
        this.sheet = sheet;
        answered = sheet.scenarios().stream()
                .filter(scenario -> scenario.result().isPresent())
                .toList();
        answer = new MainColumns(sheet).answer();
    }

    static List<Sentence> of(Sheet sheet) {
        return new GridParagraph(sheet).sentences();
    }

    private List<Sentence> sentences() {
        // The rows of a very long grid do not keep their paragraphs.
        if (answered.isEmpty() || sheet.scenarios().size() > Grid.PART) {
            return comparison();
        }
        List<Sentence> first = sentencesOf(answered.get(0));
        List<Sentence> paragraph =
                new ArrayList<>(first.stream().takeWhile(this::isSharedPremise).toList());
        List<Sentence> rest = first.subList(paragraph.size(), first.size());
        if (!paragraph.isEmpty()
                && !rest.isEmpty()
                && rest.get(0).role() == Sentence.Role.ANSWER
                && rest.get(0).text().startsWith("With ")) {
            paragraph.addAll(comparison());
            paragraph.add(Sentence.answer("For example, w" + rest.get(0).text().substring(1)));
            paragraph.addAll(rest.subList(1, rest.size()));
            return paragraph;
        }
        rest.stream()
                .filter(sentence -> sentence.role() != Sentence.Role.SOURCE)
                .forEach(paragraph::add);
        paragraph.add(Sentence.design(
                "That is one of " + Prose.count(sheet.scenarios().size(), "scenario") + "."));
        paragraph.addAll(comparison());
        rest.stream()
                .filter(sentence -> sentence.role() == Sentence.Role.SOURCE)
                .forEach(paragraph::add);
        return paragraph;
    }

    private boolean isSharedPremise(Sentence sentence) {
        return sentence.role() != Sentence.Role.ANSWER
                && answered.stream()
                        .allMatch(other ->
                                sentencesOf(other).stream().map(Sentence::text).anyMatch(sentence.text()::equals));
    }

    private List<Sentence> comparison() {
        List<Sentence> sentences = new ArrayList<>();
        boolean isListable = sheet.varied().size() == 1
                && answered.size() > 1
                && answered.size() <= MOST_LISTED
                && answer.filter(column -> allHave(column.key())).isPresent();
        if (isListable) {
            sentences.add(Sentence.answer(
                    "With " + settings(sheet.varied().get(0)) + ", " + answers(answer.orElseThrow()) + "."));
            realPowers().ifPresent(sentences::add);
        } else {
            sentences.add(Sentence.design("The scenarios vary "
                    + Prose.all(sheet.varied().stream().map(this::varied).toList()) + "."));
            range().ifPresent(sentences::add);
        }
        List<Scenario> lacking = sheet.scenarios().stream()
                .filter(scenario -> scenario.result().isEmpty())
                .toList();
        if (!lacking.isEmpty()) {
            sentences.add(Sentence.answer(
                    lacking.size() == 1
                            ? "There is no answer with " + sheet.settings(lacking.get(0)) + "."
                            : "There is no answer in " + Prose.count(lacking.size(), "scenario") + "."));
        }
        return sentences;
    }

    /** An option's values in the answered scenarios: "odds ratios of 1.5 and 2", or "100 and 200 cases". */
    private String settings(String option) {
        String label = DisplayText.inSentence(sheet.label(option));
        String values = Prose.all(values(answered, option));
        if (answered.stream()
                .flatMap(scenario -> scenario.input(option).stream())
                .anyMatch(input -> DisplayText.numbers(input.data()).isEmpty())) {
            return values + " as the " + label;
        } else if (isPlural(label)) {
            return values + " " + label;
        } else if (label.matches("[\\p{L} -]*[^sxy]")
                && !PREPOSITION.matcher(label).find()) {
            return label + "s of " + values;
        }
        return "values of " + values + " for the " + label;
    }

    /** The answers in the same order: "the study needs 535 and 172 cases", or "the power is 52% and 80%". */
    private String answers(Table.Column column) {
        List<String> figures = figures(column.key());
        if (figures.stream().distinct().count() == 1) {
            return answerClause(column, figures.get(0)) + " in each scenario";
        }
        String total = column.key().startsWith("enrol-") ? "enrol-total" : "total";
        boolean addsTotal = isCount(column) && allHave(total) && !figures(total).equals(figures);
        return answerClause(column, Prose.all(figures)) + " respectively"
                + (addsTotal ? " (" + Prose.all(figures(total)) + " subjects in all)" : "");
    }

    private String answerClause(Table.Column column, String figures) {
        String label = DisplayText.inSentence(column.label());
        if (!isCount(column)) {
            return "the " + label + (isPlural(label) ? " are " : " is ") + figures;
        }
        return label.endsWith(TO_ENROL)
                ? "the study must enrol " + figures + " " + label.replace(TO_ENROL, "")
                : "the study needs " + figures + " " + label;
    }

    /** The real powers, where the check does not say the same of every scenario. */
    private Optional<Sentence> realPowers() {
        Set<List<String>> verdicts = answered.stream()
                .map(scenario -> sentencesOf(scenario).stream()
                        .filter(sentence -> sentence.role() == Sentence.Role.CHECK)
                        .map(Sentence::text)
                        .toList())
                .collect(Collectors.toSet());
        return verdicts.size() > 1 && allHave(REAL_POWER)
                ? Optional.of(
                        Sentence.check("The real power of the test is then " + Prose.all(figures(REAL_POWER)) + "."))
                : Optional.empty();
    }

    private Optional<Sentence> range() {
        return answer.flatMap(column -> sheet.extremes(column.key()).map(ends -> {
            Function<Scenario, String> figure =
                    end -> end.value(column.key()).orElseThrow().text();
            return Sentence.answer(Prose.capitalised(answerClause(
                            column, "from " + figure.apply(ends.get(0)) + " to " + figure.apply(ends.get(1))))
                    + ": the least with " + sheet.settings(ends.get(0)) + ", and the most with "
                    + sheet.settings(ends.get(1)) + ".");
        }));
    }

    /** A varied option with its values: "the odds ratio (1.5, 2 and 3)". */
    private String varied(String option) {
        List<String> values =
                values(sheet.scenarios(), option).stream().distinct().toList();
        return "the " + DisplayText.inSentence(sheet.label(option)) + " ("
                + (values.size() <= MOST_LISTED
                        ? Prose.all(values)
                        : Prose.whole(values.size()) + " values, " + values.get(0) + " to "
                                + values.get(values.size() - 1))
                + ")";
    }

    private static List<String> values(List<Scenario> scenarios, String option) {
        return scenarios.stream()
                .flatMap(scenario -> scenario.input(option).stream())
                .map(DisplayText::inList)
                .toList();
    }

    private List<String> figures(String key) {
        return answered.stream()
                .map(scenario -> scenario.value(key).orElseThrow().text())
                .toList();
    }

    private boolean allHave(String key) {
        return answered.stream()
                .allMatch(scenario -> DisplayText.number(scenario.value(key)).isPresent());
    }

    private boolean isCount(Table.Column column) {
        return isPlural(column.label())
                && !column.label().endsWith(" needed")
                && answered.stream()
                        .flatMap(scenario -> scenario.value(column.key()).stream())
                        .allMatch(Value.Whole.class::isInstance);
    }

    /** Whether the label's main noun, which is its last word before any preposition, is plural: "Controls per case". */
    private static boolean isPlural(String label) {
        return PREPOSITION.split(label, 2)[0].matches(".*[^sui]s");
    }

    private static List<Sentence> sentencesOf(Scenario scenario) {
        return scenario.result().orElseThrow().sentences();
    }
}
