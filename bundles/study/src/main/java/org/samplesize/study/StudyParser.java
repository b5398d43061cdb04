package org.samplesize.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Signature;
import org.samplesize.api.input.Spelling;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.MethodSearch;
import org.samplesize.core.scenario.OptionValues;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns a study's TOML into calculations, and gathers every fault of its structure with its line and key. */
final class StudyParser {
    static final int FORMAT = 1;

    private static final List<String> TOP_KEYS = List.of("format", "title", "note", "calculation");

    private final Path file;
    private final MethodCatalog catalog;
    private final DataFiles files = DataFiles.inCurrentFolder();
    private final List<String> faults = new ArrayList<>();
    private final List<SavedCalculation> entries = new ArrayList<>();
    private final Map<String, Integer> topLines;
    private final String title;
    private final String note;

    /** The lines above the piece that is being read. */
    private int linesBefore;

    /** Throws a {@link UsageException} with the faults. */
    StudyParser(Path file, String text, MethodCatalog catalog) {
        this.file = file;
        this.catalog = catalog;
        Iterator<String> pieces = StudyPieces.of(text).iterator();
        String piece = pieces.next();
        TomlTable top = parse(piece);
        checkFormat(top);
        title = string(top, "title");
        note = new TomlKeys(top, this::fault).prose("note");
        topLines = keyLines(top);
        topLines.remove("calculation");
        readCalculations(top);
        while (pieces.hasNext()) {
            linesBefore += (int) piece.lines().count();
            piece = pieces.next();
            readCalculations(parse(piece));
        }
        if (!faults.isEmpty()) {
            throw new UsageException(String.join("\n", faults));
        }
    }

    private void readCalculations(TomlTable top) {
        top.keySet().stream()
                .filter(key -> !TOP_KEYS.contains(key))
                .forEach(key -> fault(
                        top,
                        key,
                        "there is no such key. "
                                + Spelling.closest(key, TOP_KEYS)
                                        .map(near -> "Did you mean " + near + "?")
                                        .orElse("A method's options go below a [[calculation]] line.")));
        Object calculations = top.get(List.of("calculation"));
        if (calculations instanceof TomlArray array && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
            for (int i = 0; i < array.size(); i++) {
                read(array.getTable(i), linesBefore + array.inputPositionOf(i).line());
            }
        } else if (calculations != null) {
            fault(top, "calculation", "start each calculation with [[calculation]], in double brackets.");
        }
    }

    String title() {
        return title;
    }

    String note() {
        return note;
    }

    List<SavedCalculation> entries() {
        return List.copyOf(entries);
    }

    /** The lines of the keys above the first calculation. */
    Map<String, Integer> topLines() {
        return topLines;
    }

    private TomlTable parse(String text) {
        TomlParseResult parsed;
        try {
            parsed = Toml.parse(text);
        } catch (StackOverflowError | RuntimeException e) {
            throw new UsageException(file + " is not a study file: it cannot be read as TOML.");
        }
        if (parsed.hasErrors()) {
            int line = parsed.errors().get(0).position().line();
            String source = text.lines().skip(line - 1L).findFirst().orElse("").strip();
            throw new UsageException(file + ", line " + (linesBefore + line) + ": "
                    + source.substring(0, Math.min(60, source.length())) + "\n"
                    + parsed.errors().get(0).getMessage()
                    + ".\nText, percentages and ranges go in straight quotes (\"alc\", \"80%\"),"
                    + " lists in brackets ([3, 4, 4, 12]), and a path with backslashes in single quotes.");
        }
        return parsed;
    }

    /**
     * Refuses any other format at once, before the other faults, since a newer format may have keys that this one does not
     * know.
     */
    private void checkFormat(TomlTable top) {
        Object format = top.get(List.of("format"));
        if (format == null) {
            throw new UsageException(
                    file + ", line 1, key format: it is missing. A study file starts with: format = " + FORMAT);
        } else if (!format.equals((long) FORMAT)) {
            boolean newer = format instanceof Long number && number > FORMAT;
            fault(
                    top,
                    "format",
                    newer
                            ? "format " + format + " is newer than this workbench, which reads format " + FORMAT
                                    + ". Use a newer release."
                            : "write format = " + FORMAT + ".");
            throw new UsageException(faults.get(0));
        }
    }

    private void read(TomlTable table, int line) {
        String methodName = string(table, "method");
        Optional<InstalledMethod> method = catalog.find(methodName);
        if (method.isEmpty()) {
            List<String> names =
                    catalog.methods().stream().map(InstalledMethod::name).toList();
            String guess = Spelling.closest(methodName, names)
                    .map(near -> "Did you mean " + near + "?")
                    .orElse("For the list, use: methods");
            faults.add(place(file, keyLines(table).getOrDefault("method", line), "method")
                    + (methodName.isEmpty()
                            ? "the calculation names no method. "
                            : "no method " + methodName + " is installed. ")
                    + guess);
            return;
        }
        Signature signature = method.get().declaration().signature();
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (String key : keyLines(table).keySet()) {
            Optional<Parameter<?>> parameter = signature.parameter(key);
            try {
                if (parameter.isPresent()) {
                    options.put(
                            key,
                            TomlValues.read(
                                    Objects.requireNonNull(table.get(List.of(key))),
                                    parameter.get().type(),
                                    file,
                                    name -> isInData(name, table, method.get())));
                } else if (!key.equals("method") && !key.equals("name") && !PresentationParser.KEYS.contains(key)) {
                    List<String> keys = Stream.concat(
                                    Stream.concat(Stream.of("name"), PresentationParser.KEYS.stream()),
                                    signature.parameters().stream().map(Parameter::name))
                            .toList();
                    throw new BadValueException(methodName + " has no such option. "
                            + MethodSearch.ownersOf(key, catalog.methods())
                                    .or(() -> Spelling.closest(key, keys).map(near -> "Did you mean " + near + "?"))
                                    .orElse("See: help " + methodName));
                }
            } catch (BadValueException e) {
                fault(table, key, String.valueOf(e.getMessage()));
            }
        }
        PresentationParser further = new PresentationParser(new TomlKeys(table, this::fault), signature);
        entries.add(new SavedCalculation(
                new Calculation(
                        string(table, "name"), method.get(), options, further.combining(), further.presentation()),
                line,
                keyLines(table)));
    }

    private boolean isInData(String text, TomlTable calculation, InstalledMethod method) {
        return OptionValues.isInData(
                text,
                method,
                files,
                option -> Optional.ofNullable(calculation.get(List.of(option)))
                        .map(value -> TomlValues.read(value, DataType.FILE, file, name -> false))
                        .orElse(List.of()));
    }

    private String string(TomlTable table, String key) {
        return new TomlKeys(table, this::fault).text(key);
    }

    private void fault(TomlTable table, String key, String message) {
        // A key that is missing has no line, so its fault is placed at the first key of its table.
        int line = table.contains(List.of(key))
                ? line(table, key)
                : keyLines(table).values().stream().findFirst().orElse(linesBefore + 1);
        String fault = place(file, line, key) + message;
        if (!faults.contains(fault)) {
            faults.add(fault);
        }
    }

    static String place(Path file, int line, String key) {
        return file + ", line " + line + ", key " + key + ": ";
    }

    /** The line of each of the table's keys, in the order of the file. */
    private Map<String, Integer> keyLines(TomlTable table) {
        Map<String, Integer> lines = new LinkedHashMap<>();
        table.keySet().stream()
                .sorted(Comparator.comparingInt(key -> line(table, key)))
                .forEach(key -> lines.put(key, line(table, key)));
        return lines;
    }

    private int line(TomlTable table, String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return linesBefore + (position == null ? 1 : position.line());
    }
}
