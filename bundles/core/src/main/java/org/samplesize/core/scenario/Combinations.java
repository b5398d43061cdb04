package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.ValueType;
import org.samplesize.api.result.Prose;

/** The options of each scenario of a calculation, before any is checked. */
final class Combinations {
    private final Calculation calculation;
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    /** For each group of options that vary in step, or each lone option, the number of its values. The last changes fastest. */
    private final Map<List<String>, Integer> axes = new LinkedHashMap<>();

    private int count = 1;

    /** Throws an {@link InvalidInputException} for a bad range, for groups out of step, or for too many scenarios. */
    Combinations(Calculation calculation) {
        this.calculation = calculation;
        calculation.options().forEach((name, texts) -> {
            List<String> group = calculation.combining().groupOf(name);
            int room = axes.containsKey(group) ? Grid.LIMIT : Grid.LIMIT / count;
            List<String> all = new ArrayList<>();
            for (String text : texts) {
                all.addAll(expand(name, text));
                requireRoom(name, all.size(), room);
            }
            values.put(name, all);
            Integer inStep = axes.putIfAbsent(group, all.size());
            if (inStep == null) {
                count *= all.size();
            } else if (inStep != all.size()) {
                throw refusal(
                        name,
                        "--" + name + " has " + Prose.count(all.size(), "value")
                                + ", but varies together with an option that has " + inStep
                                + ". Give each the same number.");
            }
        });
    }

    int count() {
        return count;
    }

    /** The options that have several values. */
    List<String> varied() {
        return values.keySet().stream()
                .filter(name -> values.getOrDefault(name, List.of()).size() > 1)
                .toList();
    }

    Map<String, String> at(int index) {
        Map<List<String>, Integer> places = new HashMap<>();
        int stride = count;
        for (Map.Entry<List<String>, Integer> axis : axes.entrySet()) {
            stride /= axis.getValue();
            places.put(axis.getKey(), index / stride % axis.getValue());
        }
        Map<String, String> options = new LinkedHashMap<>();
        values.forEach((name, all) -> options.put(
                name, all.get(places.getOrDefault(calculation.combining().groupOf(name), 0))));
        return options;
    }

    /**
     * The values that one text stands for: those of a range, or the lists that {@link #crossed} makes of it, or else the text
     * itself.
     */
    private List<String> expand(String name, String text) {
        Optional<ValueType<?>> type =
                calculation.method().declaration().signature().parameter(name).map(Parameter::type);
        try {
            if (text.contains("|")
                    && type.filter(kind -> kind instanceof NumbersType || kind instanceof TwoByTwoType)
                            .isPresent()) {
                return crossed(name, text);
            }
            boolean isRange = text.contains(":")
                    && type.filter(kind -> Range.suits(kind) || Range.suitsAsOneNumber(kind))
                            .isPresent();
            return isRange ? Range.parse(text).values() : List.of(text);
        } catch (BadValueException e) {
            throw refusal(name, "--" + name + ": " + e.getMessage());
        }
    }

    /** Every list that takes one choice from each part: "1|2,3|4" gives 1,3 and 1,4 and 2,3 and 2,4. */
    private static List<String> crossed(String name, String text) {
        List<String> lists = List.of("");
        for (String part : text.split(",", -1)) {
            List<String> choices = List.of(part.split("\\|", -1));
            requireRoom(name, (long) lists.size() * choices.size(), Grid.LIMIT);
            lists = lists.stream()
                    .flatMap(start -> choices.stream().map(choice -> start + "," + choice.strip()))
                    .toList();
        }
        return lists.stream().map(list -> list.substring(1)).toList();
    }

    private static void requireRoom(String name, long needed, int room) {
        if (needed > room) {
            throw refusal(
                    name,
                    "With --" + name + " the grid passes the limit of " + Prose.whole(Grid.LIMIT)
                            + " scenarios. Use fewer values or longer steps.");
        }
    }

    private static InvalidInputException refusal(String option, String message) {
        return new InvalidInputException(List.of(new Problem(option, message)));
    }
}
