package org.samplesize.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Signature;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.ValueType;
import org.samplesize.api.result.Curve;
import org.samplesize.core.scenario.Combining;
import org.samplesize.core.scenario.Presentation;
import org.samplesize.core.scenario.Published;
import org.tomlj.TomlArray;

/**
 * Reads the keys of a calculation that are not its method's options: how its values combine, and how it is shown.
 *
 * @param signature the method's options. If one has the name of a key in {@link #KEYS}, that key is the method's, and is not
 *     read here
 */
record PresentationParser(TomlKeys calculation, Signature signature) {
    static final List<String> KEYS =
            List.of("note", "together", "skip-inapplicable", Presentation.TABLE_KEY, Presentation.FIGURE_KEY);

    private static final List<String> TABLE_KEYS = List.of(
            "title",
            "note",
            "where",
            "values",
            "labels",
            "from",
            "rows",
            "columns",
            "published",
            "tolerance",
            "achieves",
            "reason");
    private static final List<String> FIGURE_KEYS = List.of(
            "title",
            "note",
            "where",
            "values",
            "labels",
            "curve",
            "x",
            "points",
            "panels",
            "panel",
            "log",
            "target",
            "published");
    private static final Pattern FIGURES =
            Pattern.compile("[?-]|-?\\d{0,15}\\.?\\d{1,15}(,-?\\d{0,15}\\.?\\d{1,15})*+");
    private static final NumberType TOLERANCE = NumberType.probability(Bounds.atLeast(0));

    Combining combining() {
        List<List<String>> groups = new ArrayList<>();
        if (isOurs("together")) {
            List<Object> items = calculation.items("together");
            List<List<Object>> listed = items.stream().allMatch(TomlArray.class::isInstance)
                    ? items.stream().map(item -> ((TomlArray) item).toList()).toList()
                    : List.of(items);
            listed.forEach(
                    group -> groups.add(group.stream().map(Object::toString).toList()));
        }
        Set<String> seen = new HashSet<>();
        for (String option : groups.stream().flatMap(List::stream).toList()) {
            if (signature.parameter(option).isEmpty()
                    || calculation.find(option).isEmpty()
                    || !seen.add(option)) {
                calculation.fault(
                        "together", option + " must be an option that this calculation gives, and be named once.");
            }
        }
        return new Combining(groups, isOurs("skip-inapplicable") && calculation.flag("skip-inapplicable"));
    }

    Presentation presentation() {
        return new Presentation(
                isOurs("note") ? calculation.prose("note") : "",
                isOurs(Presentation.TABLE_KEY)
                        ? calculation.tables(Presentation.TABLE_KEY).stream()
                                .map(this::table)
                                .toList()
                        : List.of(),
                isOurs(Presentation.FIGURE_KEY)
                        ? calculation.tables(Presentation.FIGURE_KEY).stream()
                                .map(this::figure)
                                .toList()
                        : List.of());
    }

    private boolean isOurs(String key) {
        return signature.parameter(key).isEmpty();
    }

    private Presentation.TableChoice table(TomlKeys keys) {
        keys.refuseAllBut(TABLE_KEYS);
        Optional<String> from = optional(keys, "from");
        Presentation.Selection selection = selection(keys, from.isEmpty());
        if (selection.values().isEmpty()) {
            keys.fault("values", "name the results to show, by their keys in JSON.");
        }
        for (String key : from.isEmpty() ? List.of("rows", "columns") : List.<String>of()) {
            keys.texts(key).stream()
                    .filter(name -> !name.equals(Presentation.VALUES))
                    .forEach(name -> requireInput(keys, key, name));
        }
        List<Published.Reason> reasons = new ArrayList<>();
        for (TomlKeys reason : keys.tables("reason")) {
            reason.refuseAllBut(List.of("text", "where", "values"));
            if (reason.text("text").isBlank()) {
                keys.fault("reason", "each reason needs its text.");
            }
            reasons.add(
                    new Published.Reason(reason.prose("text"), where(reason, from.isEmpty()), reason.texts("values")));
        }
        return new Presentation.TableChoice(
                selection,
                from,
                keys.texts("rows"),
                keys.texts("columns"),
                new Published(
                        printed(keys),
                        tolerances(keys, selection.values().size()),
                        reasons,
                        optional(keys, "achieves")));
    }

    private Presentation.FigureChoice figure(TomlKeys keys) {
        keys.refuseAllBut(FIGURE_KEYS);
        Presentation.Selection selection = selection(keys, /* namesOptions= */ true);
        Optional<String> curve = optional(keys, "curve");
        if (curve.isEmpty() == (selection.values().isEmpty() || keys.text("x").isEmpty())) {
            keys.fault("title", "give either x and values, or curve.");
        }
        optional(keys, "x").ifPresent(name -> requireInput(keys, "x", name));
        keys.texts("panels").forEach(name -> requireInput(keys, "panels", name));
        if (!List.of("x", "y").containsAll(keys.texts("log"))) {
            keys.fault("log", "name the axes that are logarithmic: \"x\", \"y\" or both.");
        }
        List<Curve.Point> published = new ArrayList<>();
        for (Object pair : keys.items("published")) {
            List<Double> numbers = numbers(pair instanceof TomlArray array ? array.toList() : List.of());
            if (numbers.size() == 2) {
                published.add(new Curve.Point(numbers.get(0), numbers.get(1)));
            } else {
                keys.fault("published", "give each point as two numbers in brackets: [[109, 0.025]].");
            }
        }
        List<Double> target = numbers(keys.items("target"));
        if (keys.find("target").isPresent() && target.size() != 1) {
            keys.fault("target", "give one number, the height of a line.");
        }
        return new Presentation.FigureChoice(
                selection,
                curve,
                keys.text("x"),
                keys.texts("points"),
                keys.texts("panels"),
                keys.text("panel"),
                keys.texts("log"),
                target.stream().mapToDouble(height -> height).findFirst(),
                published);
    }

    /**
     * Reads what tables and figures have in common. {@code namesOptions} says whether the keys of {@code where} are the
     * method's options, and not the columns of a result's table.
     */
    private Presentation.Selection selection(TomlKeys keys, boolean namesOptions) {
        if (keys.text("title").isBlank()) {
            keys.fault("title", "each table and figure needs a title.");
        }
        if (!keys.texts("labels").isEmpty()
                && keys.texts("labels").size() != keys.texts("values").size()) {
            keys.fault("labels", "give one for each of the values.");
        }
        return new Presentation.Selection(
                keys.prose("title"),
                keys.prose("note"),
                where(keys, namesOptions),
                keys.texts("values"),
                keys.texts("labels"));
    }

    /**
     * Reads {@code where}. Its values are respelt as {@code Value.exact} spells them, so that "80%" and 0.8 compare as equal.
     */
    private Map<String, List<String>> where(TomlKeys keys, boolean namesOptions) {
        Map<String, List<String>> where = new LinkedHashMap<>();
        for (TomlKeys wanted : keys.tables("where")) {
            for (String name : wanted.table().keySet()) {
                if (namesOptions) {
                    requireInput(wanted, name, name);
                }
                ValueType<?> type = signature
                        .parameter(name)
                        .filter(option -> namesOptions)
                        .<ValueType<?>>map(Parameter::type)
                        .orElse(TextType.NAME);
                try {
                    where.put(
                            name,
                            TomlValues.texts(wanted.find(name).orElseThrow(), type, text -> false).stream()
                                    .map(text -> exact(type, text))
                                    .toList());
                } catch (BadValueException e) {
                    wanted.fault(name, String.valueOf(e.getMessage()));
                }
            }
        }
        return where;
    }

    private static <T> String exact(ValueType<T> type, String text) {
        return type.toValue(type.parse(text)).exact();
    }

    private void requireInput(TomlKeys keys, String key, String name) {
        if (signature.parameter(name.replaceFirst("\\.[1-9]\\d?$", "")).isEmpty()) {
            keys.fault(key, "the method has no option " + name + ". One part of a list is written as in odds-ratio.2.");
        }
    }

    private static List<List<String>> printed(TomlKeys keys) {
        List<List<String>> rows = keys.texts("published").stream()
                .map(row -> List.of(row.strip().split("\\s+")))
                .toList();
        rows.stream()
                .flatMap(List::stream)
                .filter(figure -> !FIGURES.matcher(figure).matches())
                .findFirst()
                .ifPresent(figure -> keys.fault(
                        "published",
                        "'" + figure
                                + "' is not a figure. Separate numbers by spaces, with ? for one that is lost"
                                + " and - for none."));
        return rows;
    }

    private static List<Published.Tolerance> tolerances(TomlKeys keys, int values) {
        try {
            List<Published.Tolerance> tolerances = keys.items("tolerance").stream()
                    .map(Object::toString)
                    .map(text -> new Published.Tolerance(TOLERANCE.parse(text), text.endsWith("%")))
                    .toList();
            if (tolerances.size() > 1 && tolerances.size() != values) {
                throw new BadValueException("give one, or one for each of the values.");
            }
            return tolerances;
        } catch (BadValueException e) {
            keys.fault("tolerance", String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    /** The items as numbers, or none unless all are finite numbers. */
    private static List<Double> numbers(List<Object> items) {
        boolean areNumbers =
                items.stream().allMatch(item -> item instanceof Number number && Double.isFinite(number.doubleValue()));
        return areNumbers
                ? items.stream().map(item -> ((Number) item).doubleValue()).toList()
                : List.of();
    }

    private static Optional<String> optional(TomlKeys keys, String key) {
        return keys.text(key).isEmpty() ? Optional.empty() : Optional.of(keys.text(key));
    }
}
