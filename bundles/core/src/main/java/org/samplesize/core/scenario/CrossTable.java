package org.samplesize.core.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Value;

/**
 * Writes a chosen table, with any published figures in a line below each row of ours. An instance counts the agreements as it
 * writes, so call {@link #build} only once.
 */
final class CrossTable {
    /** A table with more columns of numbers is split into parts, if possible where its top heading changes. */
    private static final int MOST_COLUMNS = 12;

    private final Presentation.TableChoice choice;
    private final List<String> keys;
    private final Published published;
    private final List<? extends ExhibitItem> items;
    private final CrossLayout layout;

    /** The reasons for differences that have been cited so far. The first has the letter a, the second b, and so on. */
    private final List<Published.Reason> cited = new ArrayList<>();

    private Published.Agreement agreement = Published.Agreement.NONE;

    /** Computes a result of an item's study as it would be with one of its sizes replaced by a published figure. */
    @FunctionalInterface
    interface AtPublishedSize {
        Optional<Quantity> of(ExhibitItem item, String size, String printed, String key);
    }

    CrossTable(Presentation.TableChoice choice, List<? extends ExhibitItem> items) {
        this.choice = choice;
        this.items = items;
        keys = choice.selection().values();
        published = choice.published();
        layout = new CrossLayout(choice, items);
    }

    Exhibit.Tabulated build(AtPublishedSize atPublished) {
        List<List<String>> body = new ArrayList<>();
        for (int row = 0; row < layout.rows.size(); row++) {
            body.addAll(lines(row, atPublished));
        }
        int stubs = layout.down.size() + (published.rows().isEmpty() ? 0 : 1);
        List<ShownTable> parts = new ArrayList<>();
        for (int from = 0; from < layout.columns.size(); from = endOfPart(from)) {
            parts.add(part(body, stubs, from, endOfPart(from)));
        }
        return new Exhibit.Tabulated(choice.selection().title(), parts, notes(), agreement);
    }

    /** Our line for a row, and then the published one and what its sizes achieve, where the table has those. */
    private List<List<String>> lines(int row, AtPublishedSize atPublished) {
        List<String> ours = new ArrayList<>();
        for (int level = 0; level < layout.down.size(); level++) {
            ours.add(
                    repeats(layout.rows, row, level, 0)
                            ? ""
                            : heading(
                                    layout.down.get(level), layout.rows.get(row).get(level)));
        }
        if (published.rows().isEmpty()) {
            ours.addAll(cells(column -> ourFigure(row, column)));
            return List.of(ours);
        }
        ours.add("ours");
        ours.addAll(cells(column -> ourFigure(row, column)));
        List<List<String>> lines =
                new ArrayList<>(List.of(ours, further("published", cells(column -> theirFigure(row, column)))));
        published.achieves().ifPresent(key -> {
            List<Optional<Quantity>> achieved = IntStream.range(0, layout.columns.size())
                    .mapToObj(column -> layout.cell(row, column)
                            .filter(cell -> isFigure(printed(row, column)))
                            .flatMap(cell ->
                                    atPublished.of(cell.item(), keys.get(cell.value()), printed(row, column), key)))
                    .toList();
            achieved.stream()
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(any -> lines.add(further(
                            "its " + DisplayText.inSentence(any.label()),
                            cells(column -> achieved.get(column)
                                    .map(found -> found.value().text())
                                    .orElse("")))));
        });
        return lines;
    }

    private List<String> further(String label, List<String> figures) {
        return Stream.of(Collections.nCopies(layout.down.size(), ""), List.of(label), figures)
                .flatMap(List::stream)
                .toList();
    }

    private List<String> cells(IntFunction<String> text) {
        return IntStream.range(0, layout.columns.size()).mapToObj(text).toList();
    }

    /** Our figure has the decimals of the published one, or else of another that was published for the same key. */
    private String ourFigure(int row, int column) {
        Optional<CrossLayout.Cell> cell = layout.cell(row, column);
        if (cell.isEmpty()) {
            return "";
        }
        Value value = valueOf(cell.get());
        Optional<String> model = Optional.of(printed(row, column))
                .filter(CrossTable::isFigure)
                .or(() -> anyPrinted(cell.get().value()));
        List<Double> numbers = DisplayText.numbers(value);
        if (model.isEmpty() || numbers.isEmpty()) {
            return value.text();
        }
        int decimals = Math.max(0, new BigDecimal(model.get().split(",", 2)[0]).scale());
        return numbers.stream()
                .map(number -> ShownTable.fixed(number, decimals))
                .collect(Collectors.joining(", "));
    }

    private Optional<String> anyPrinted(int value) {
        for (int row = 0; row < layout.rows.size(); row++) {
            for (int column = 0; column < layout.columns.size(); column++) {
                if (isFigure(printed(row, column))
                        && layout.cell(row, column)
                                .filter(cell -> cell.value() == value)
                                .isPresent()) {
                    return Optional.of(printed(row, column));
                }
            }
        }
        return Optional.empty();
    }

    /** The published figure, after the letter of its reason if it differs from ours. Each call adds it to the agreement. */
    private String theirFigure(int row, int column) {
        String printed = printed(row, column);
        if (!isFigure(printed)) {
            return printed.equals(Published.LOST) ? "lost" : "";
        }
        String figure = Stream.of(printed.split(",", -1))
                .map(BigDecimal::new)
                .map(part -> ShownTable.fixed(part.doubleValue(), Math.max(0, part.scale())))
                .collect(Collectors.joining(", "));
        Optional<CrossLayout.Cell> cell = layout.cell(row, column);
        if (cell.isPresent()
                && Published.agrees(
                        valueOf(cell.get()),
                        printed,
                        published.tolerance(cell.get().value()))) {
            agreement = agreement.plus(new Published.Agreement(1, 0, 0));
            return figure;
        }
        Optional<Published.Reason> reason = cell.flatMap(this::reasonFor);
        agreement = agreement.plus(
                reason.isPresent() ? new Published.Agreement(0, 1, 0) : new Published.Agreement(0, 0, 1));
        return "(" + reason.map(this::letter).orElse("!") + ")\u00A0" + figure;
    }

    private Optional<Published.Reason> reasonFor(CrossLayout.Cell cell) {
        return published.reasons().stream()
                .filter(reason -> cell.item().isAmong(reason.where())
                        && (reason.values().isEmpty() || reason.values().contains(keys.get(cell.value()))))
                .findFirst();
    }

    private String letter(Published.Reason reason) {
        if (!cited.contains(reason)) {
            cited.add(reason);
        }
        int place = cited.indexOf(reason);
        return Character.toString('a' + place % 26).repeat(1 + place / 26);
    }

    private List<Note> notes() {
        List<Note> notes = new ArrayList<>(ExhibitItem.unknownKeys(keys, items));
        List<String> texts = new ArrayList<>(List.of(choice.selection().note(), toleranceWords()));
        cited.forEach(reason -> texts.add("(" + letter(reason) + ") " + reason.text()));
        texts.stream().filter(text -> !text.isEmpty()).forEach(text -> notes.add(new Note(text, /* warning= */ false)));
        if (agreement.unexplained() > 0) {
            notes.add(new Note(
                    "The published figures that are marked (!) differ from ours, and no reason is given.",
                    /* warning= */ true));
        }
        return notes;
    }

    private String toleranceWords() {
        List<String> each = IntStream.range(0, published.tolerances().size())
                .filter(value -> published.tolerance(value).amount() > 0)
                .mapToObj(value -> published.tolerance(value).words()
                        + (published.tolerances().size() > 1
                                ? " for " + ExhibitItem.label(keys.get(value), choice.selection(), items)
                                : ""))
                .toList();
        return each.isEmpty()
                ? ""
                : "Beyond its rounding, a published figure counts as agreeing within " + Prose.all(each) + ".";
    }

    private int endOfPart(int from) {
        int end = Math.min(layout.columns.size(), from + MOST_COLUMNS);
        int cut = end;
        while (cut > from && cut < layout.columns.size() && repeats(layout.columns, cut, 0, 0)) {
            cut--;
        }
        return cut > from ? cut : end;
    }

    /** The columns of figures from one place up to another, under a row of headings for each input that runs across. */
    private ShownTable part(List<List<String>> body, int stubs, int from, int to) {
        List<List<String>> headings = new ArrayList<>();
        for (int level = 0; level < Math.max(1, layout.across.size()); level++) {
            List<String> line = new ArrayList<>(Collections.nCopies(stubs, ""));
            for (int column = from; column < to; column++) {
                line.add(layout.across.isEmpty() ? "" : columnHeading(level, column, from));
            }
            headings.add(line);
        }
        IntStream.range(0, layout.down.size())
                .forEach(level -> headings.get(headings.size() - 1).set(level, label(layout.down.get(level))));
        List<String> named = layout.across.stream()
                .map(this::label)
                .filter(label -> !label.isEmpty())
                .toList();
        if (!named.isEmpty()) {
            List<String> line = new ArrayList<>(Collections.nCopies(stubs + to - from, ""));
            line.set(
                    stubs,
                    String.join(
                            ", then ",
                            named.stream()
                                    .map(label -> label.equals(named.get(0)) ? label : DisplayText.inSentence(label))
                                    .toList()));
            headings.add(0, line);
        }
        return new ShownTable(
                headings,
                body.stream()
                        .map(line -> Stream.concat(
                                        line.stream().limit(stubs), line.subList(stubs + from, stubs + to).stream())
                                .toList())
                        .toList(),
                IntStream.range(0, stubs + to - from)
                        .mapToObj(column -> column < stubs)
                        .toList());
    }

    private String columnHeading(int level, int column, int firstOfPart) {
        boolean isContinued = level < layout.across.size() - 1 && repeats(layout.columns, column, level, firstOfPart);
        return isContinued
                ? ""
                : heading(layout.across.get(level), layout.columns.get(column).get(level));
    }

    /**
     * Whether the row or column at {@code place} has the same headings as the one before it, from the outermost down to
     * {@code level}. It is false at {@code first}, where a table or a part of one starts.
     */
    private static boolean repeats(List<List<String>> headings, int place, int level, int first) {
        return place > first
                && headings.get(place)
                        .subList(0, level + 1)
                        .equals(headings.get(place - 1).subList(0, level + 1));
    }

    private String heading(String name, String setting) {
        return name.equals(Presentation.VALUES) ? ExhibitItem.label(setting, choice.selection(), items) : setting;
    }

    private String label(String name) {
        return ExhibitItem.inputLabel(name, items).orElse("");
    }

    private Value valueOf(CrossLayout.Cell cell) {
        return cell.item().quantity(keys.get(cell.value())).map(Quantity::value).orElse(Value.of("no answer"));
    }

    private String printed(int row, int column) {
        return published.rows().isEmpty()
                ? Published.ABSENT
                : published.rows().get(row).get(column);
    }

    private static boolean isFigure(String printed) {
        return !printed.equals(Published.LOST) && !printed.equals(Published.ABSENT);
    }
}
