package org.samplesize.core.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.Input;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/** A scenario, or a row of a result's own table, as a chosen table or figure sees it. */
interface ExhibitItem {
    /** One input's value for this item, with the input's label, the value for readers, and the value itself. */
    record Setting(String label, String shown, Value value) {}

    /** The setting of an input, or of one part of a list, as in {@code odds-ratio.2}. It is empty if the input does not apply. */
    Optional<Setting> setting(String name);

    Optional<Quantity> quantity(String key);

    default String shown(String name) {
        return setting(name).map(Setting::shown).orElse("");
    }

    /** Whether each input that is named has one of the values that are listed for it. */
    default boolean isAmong(Map<String, List<String>> where) {
        return where.entrySet().stream()
                .allMatch(wanted -> setting(wanted.getKey())
                        .filter(own -> wanted.getValue().contains(own.value().exact()))
                        .isPresent());
    }

    /** The heading of a value: the one that the user chose, or else the first that any item has for it. */
    static String label(String key, Presentation.Selection selection, List<? extends ExhibitItem> items) {
        int place = selection.values().indexOf(key);
        if (place >= 0 && place < selection.labels().size()) {
            return selection.labels().get(place);
        }
        return items.stream()
                .flatMap(item -> item.quantity(key).stream())
                .map(Quantity::label)
                .findFirst()
                .orElse(key);
    }

    /** The label of an input, if any item has that input. */
    static Optional<String> inputLabel(String name, List<? extends ExhibitItem> items) {
        return items.stream()
                .flatMap(item -> item.setting(name).stream())
                .map(Setting::label)
                .findFirst();
    }

    /** A warning for each of these keys that no item has. */
    static List<Note> unknownKeys(List<String> keys, List<? extends ExhibitItem> items) {
        return keys.stream()
                .filter(key ->
                        items.stream().allMatch(item -> item.quantity(key).isEmpty()))
                .map(key -> new Note(
                        "No result here has the key " + key + ". JSON output shows the keys that there are.",
                        /* warning= */ true))
                .toList();
    }

    /** A scenario. A main value is looked up among the result's highlights first, since it has a shorter heading there. */
    record OfScenario(Scenario scenario) implements ExhibitItem {
        @Override
        public Optional<Setting> setting(String name) {
            String[] optionAndPart = name.split("\\.", 2);
            Optional<Input<?>> found = scenario.input(optionAndPart[0]);
            if (found.isEmpty() || optionAndPart.length == 1) {
                return found.map(input -> new Setting(input.parameter().label(), DisplayText.of(input), input.data()));
            }
            Input<?> input = found.get();
            int place = Integer.parseInt(optionAndPart[1]) - 1;
            List<Double> parts = DisplayText.numbers(input.data());
            if (place >= parts.size()) {
                return Optional.empty();
            }
            return Optional.of(new Setting(
                    input.parameter().label() + " " + (place + 1),
                    DisplayText.number(input.parameter().type(), place, parts.get(place)),
                    Value.of(parts.get(place))));
        }

        @Override
        public Optional<Quantity> quantity(String key) {
            return scenario.result().stream()
                    .flatMap(result ->
                            Stream.concat(result.highlights().values().stream(), result.quantities().stream()))
                    .filter(quantity -> quantity.key().equals(key))
                    .findFirst();
        }
    }

    /** A row of a table, each of whose columns serves both as an input and as a value. */
    record OfRow(Table table, List<Value> row) implements ExhibitItem {
        @Override
        public Optional<Setting> setting(String name) {
            return quantity(name)
                    .map(cell -> new Setting(cell.label(), cell.value().text(), cell.value()));
        }

        @Override
        public Optional<Quantity> quantity(String key) {
            return IntStream.range(0, row.size())
                    .filter(column -> table.columns().get(column).key().equals(key))
                    .mapToObj(column ->
                            new Quantity(key, table.columns().get(column).label(), row.get(column)))
                    .findFirst();
        }
    }
}
