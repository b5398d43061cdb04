package org.samplesize.workbench.form;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;

/**
 * Keeps a window's unsaved work on disk, so that it outlives a kill. A draft holds the fields as typed, since work in progress
 * need not be a valid study. Each window has its own, named for its process.
 */
public final class Drafts {
    private static final String ENDING = ".draft";

    private final Path folder;
    private final MethodCatalog catalog;

    public Drafts(Path folder, MethodCatalog catalog) {
        this.folder = folder;
        this.catalog = catalog;
    }

    /** Writes the draft, or removes it if nothing is unsaved. Throws a {@link UsageException} if it cannot be written. */
    public void keep(OpenStudy study) {
        if (!study.hasUnsavedWork()) {
            discard();
            return;
        }
        PropertiesFile notes = new PropertiesFile();
        notes.put("title", study.title());
        notes.put("edition", study.fingerprint());
        study.file().ifPresent(file -> notes.put("file", file.toAbsolutePath()));
        notes.putList(
                "methods",
                study.forms().stream().map(form -> form.method().name()).toList());
        notes.putList(
                "origins",
                study.forms().stream()
                        .map(form -> study.origin(form).orElse(-1))
                        .toList());
        for (int i = 0; i < study.forms().size(); i++) {
            put(notes, i + ".", study.forms().get(i).state());
        }
        notes.write(fileOf(ProcessHandle.current()));
    }

    public void discard() {
        fileOf(ProcessHandle.current()).toFile().delete();
    }

    /** The drafts of windows that have gone, the newest first. */
    public List<Path> abandoned() {
        File[] files = folder.toFile().listFiles((parent, name) -> name.matches("\\d{1,18}-\\d+\\" + ENDING));
        return Stream.ofNullable(files)
                .flatMap(Arrays::stream)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(draft -> ProcessHandle.of(Long.parseLong(
                                String.valueOf(draft.getFileName()).split("-", -1)[0]))
                        .filter(owner -> fileOf(owner).equals(draft))
                        .isEmpty())
                .toList();
    }

    /**
     * Takes a draft over. If its study file has changed since, the work opens as a new study, so that saving overwrites nothing.
     *
     * @throws UsageException if it cannot be opened. It is then left where it is
     */
    public OpenStudy recover(Path draft) {
        PropertiesFile notes = PropertiesFile.read(draft);
        if (notes.list("methods").isEmpty()
                && notes.text("edition").isEmpty()
                && notes.text("title").isEmpty()) {
            throw new UsageException("The unsaved work in " + draft + " cannot be read.");
        }
        OpenStudy study = unchangedFile(notes).orElseGet(() -> new OpenStudy(catalog));
        List<Form> saved = study.forms();
        List<String> methods = notes.list("methods");
        List<Integer> origins = notes.numbers("origins");
        List<Form> forms = new ArrayList<>();
        List<FormState> states = new ArrayList<>();
        for (int i = 0; i < methods.size(); i++) {
            String name = methods.get(i);
            InstalledMethod method = catalog.find(name)
                    .orElseThrow(() -> new UsageException("The unsaved work needs the method " + name
                            + ", which is not installed. It is kept in " + draft + "."));
            int origin = i < origins.size() ? origins.get(i) : -1;
            states.add(state(notes, i + "."));
            forms.add(origin >= 0 && origin < saved.size() ? saved.get(origin) : new Form(method, states.get(i)));
        }
        study.restore(new OpenStudy.Snapshot(notes.text("title"), forms, states));
        keep(study);
        draft.toFile().delete();
        return study;
    }

    private Optional<OpenStudy> unchangedFile(PropertiesFile notes) {
        if (notes.text("file").isEmpty()) {
            return Optional.empty();
        }
        try {
            OpenStudy study = OpenStudy.read(WholeFile.path(notes.text("file")), catalog);
            return study.fingerprint().equals(notes.text("edition")) ? Optional.of(study) : Optional.empty();
        } catch (UsageException e) {
            return Optional.empty();
        }
    }

    /** A process's draft. The name holds the time at which the process started, since its number may be used again. */
    private Path fileOf(ProcessHandle process) {
        return folder.resolve(process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) + ENDING);
    }

    private static void put(PropertiesFile notes, String prefix, FormState state) {
        notes.put(prefix + "name", state.name());
        notes.put(prefix + "unknown", state.unknown());
        notes.put(prefix + "what-if", state.whatIf());
        notes.putList(prefix + "picks", state.picks());
        notes.putList(prefix + "options", state.entries().keySet());
        state.entries().forEach((option, entry) -> {
            notes.putList(prefix + option + ".cells", entry.cells());
            notes.put(prefix + option + ".numbers", entry.isNumbers());
            notes.putList(prefix + option + ".values", entry.values());
        });
    }

    private static FormState state(PropertiesFile notes, String prefix) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        notes.list(prefix + "options")
                .forEach(option -> entries.put(
                        option,
                        new Entry(
                                notes.list(prefix + option + ".cells"),
                                Boolean.parseBoolean(notes.text(prefix + option + ".numbers")),
                                notes.list(prefix + option + ".values"))));
        return new FormState(
                notes.text(prefix + "name"),
                entries,
                notes.text(prefix + "unknown"),
                Set.copyOf(notes.list(prefix + "picks")),
                Boolean.parseBoolean(notes.text(prefix + "what-if")));
    }
}
