package org.samplesize.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Problem;
import org.samplesize.api.result.Prose;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;

/** A study file as it was read. Its methods throw {@link UsageException}s that give the file, line and key. */
public final class SavedStudy {
    private final Path file;
    private final StudyText text;
    private final MethodCatalog catalog;
    private final StudyParser parsed;

    /**
     * A calculation to save.
     *
     * @param origin the index of the calculation that it was made from, whose comments it keeps
     * @param marks the window's notes on it, each of one line
     */
    public record Revision(Calculation calculation, OptionalInt origin, List<String> marks) {}

    private SavedStudy(Path file, StudyText text, MethodCatalog catalog) {
        this.file = file;
        this.text = text;
        this.catalog = catalog;
        parsed = new StudyParser(file, text.text(), catalog);
    }

    public static SavedStudy read(Path file, MethodCatalog catalog) {
        return new SavedStudy(file, StudyText.read(file), catalog);
    }

    /** A study with no calculations, not yet written to the file. */
    public static SavedStudy blank(Path file, MethodCatalog catalog) {
        return new SavedStudy(file, StudyText.EMPTY.with("format = " + StudyParser.FORMAT + "\n"), catalog);
    }

    public Path file() {
        return file;
    }

    /** The study's title, which is empty if the file gives none. */
    public String title() {
        return parsed.title();
    }

    /** The user's own words on the study, which are empty if the file gives none. */
    public String note() {
        return parsed.note();
    }

    public List<Calculation> calculations() {
        return parsed.entries().stream().map(SavedCalculation::calculation).toList();
    }

    /** For each calculation, the marks that it was saved with; see {@link Revision}. */
    public List<List<String>> marks() {
        List<String> lines = text.text().lines().toList();
        return parsed.entries().stream()
                .map(entry -> WindowMarks.read(lines, entry))
                .toList();
    }

    /** A digest of the file's text, by which a draft can tell whether the file has changed. */
    public String fingerprint() {
        return UUID.nameUUIDFromBytes(text.bytes()).toString();
    }

    /** Whether another program has written the file since it was read. */
    public boolean hasChangedOnDisk() {
        try {
            return Files.exists(file) && !StudyText.read(file).equals(text);
        } catch (UsageException e) {
            return true;
        }
    }

    /** Checks the values of every scenario, and reports the faults of all the calculations together. */
    public List<Grid> grids(DataFiles files) {
        List<Grid> grids = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        long scenarios = 0;
        for (SavedCalculation entry : parsed.entries()) {
            try {
                grids.add(new Grid(entry.calculation(), files));
                scenarios += grids.get(grids.size() - 1).size();
            } catch (InvalidInputException e) {
                for (Problem problem : e.problems()) {
                    int line = entry.keyLines().getOrDefault(problem.parameter(), entry.line());
                    String message =
                            problem.message().replaceFirst("^--" + Pattern.quote(problem.parameter()) + ": ", "");
                    faults.add(StudyParser.place(file, line, problem.parameter())
                            + message.replaceAll("(?<![\\w'-])--(?=[a-z])", ""));
                }
            }
            if (scenarios > Grid.LIMIT) {
                throw new UsageException(
                        file + ", line " + entry.line() + ": with this calculation the study passes the limit of "
                                + Prose.whole(Grid.LIMIT) + " scenarios. Split it.");
            }
        }
        if (!faults.isEmpty()) {
            throw new UsageException(String.join("\n", faults));
        }
        return grids;
    }

    /** Writes these calculations to a file, whole or not at all, and returns the study as it then is. */
    public SavedStudy saveAs(Path target, String title, List<Revision> revisions) {
        StudyEditor editor = editor();
        List<SavedCalculation> entries = parsed.entries();
        IntUnaryOperator start = index -> index < entries.size() ? editor.start(entries.get(index)) : editor.end();
        StringBuilder result = new StringBuilder(
                editor.rewrite(0, start.applyAsInt(0), parsed.topLines(), titleKey(title()), titleKey(title)));
        for (Revision revision : revisions) {
            result.append('\n');
            if (revision.origin().isEmpty()) {
                result.append(WindowMarks.replace(StudyEditor.table(revision.calculation(), target), revision.marks()));
                continue;
            }
            int index = revision.origin().getAsInt();
            String table = editor.rewrite(
                    start.applyAsInt(index),
                    start.applyAsInt(index + 1),
                    entries.get(index).keyLines(),
                    StudyEditor.keys(entries.get(index).calculation(), file),
                    StudyEditor.keys(revision.calculation(), target));
            result.append(WindowMarks.replace(table, revision.marks()));
        }
        return write(target, result.toString());
    }

    /** Adds a calculation after the last line, and touches nothing else. */
    public SavedStudy append(Calculation calculation) {
        String old = text.text();
        return write(file, old + (old.endsWith("\n") ? "\n" : "\n\n") + StudyEditor.table(calculation, file));
    }

    /** Refuses a file whose layout cannot be changed safely. */
    public void checkEditable() {
        editor();
    }

    private StudyEditor editor() {
        StudyEditor editor = new StudyEditor(text.text());
        if (!parsed.entries().stream().allMatch(editor::isTable)) {
            throw new UsageException(file
                    + " lists its calculations in braces, which cannot be edited. Start each with [[calculation]].");
        }
        return editor;
    }

    /** Writes the new text. It is parsed first, so that a file that could not be opened again is never written. */
    private SavedStudy write(Path target, String newText) {
        SavedStudy written = new SavedStudy(target, text.with(newText), catalog);
        WholeFile.check(target, List.of());
        WholeFile.write(target, written.text.bytes());
        return written;
    }

    private static Map<String, String> titleKey(String title) {
        return title.isEmpty() ? Map.of() : Map.of("title", TomlValues.quote(title));
    }
}
