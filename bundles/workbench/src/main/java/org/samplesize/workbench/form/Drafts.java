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
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;

/**
 * Keeps a window's unsaved work on disk, so that it outlives a kill. A draft holds the fields as typed, since work in progress
 * need not be a valid study. Each window has its own, under a {@link DraftLock}.
 */
public final class Drafts {
    private static final String ENDING = ".draft";
    private static final Pattern OLDER_NAME = Pattern.compile("(\\d{1,18})-(\\d{1,18})\\.draft");

    private final Path folder;
    private final MethodCatalog catalog;
    private final Path own;
    private final DraftLock lock;

    /** Work that was taken over from a draft, and what to tell the user of it. */
    public record Recovery(OpenStudy study, String notice) {}

    public Drafts(Path folder, MethodCatalog catalog) {
        this.folder = folder;
        this.catalog = catalog;
        own = folder.resolve("window-" + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ENDING);
        lock = new DraftLock(own);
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
            Form form = study.forms().get(i);
            put(notes, i + ".", form.state());
            notes.putList(i + ".marks", Marks.write(form, form.state().entries().keySet(), study.forms()));
        }
        lock.take();
        notes.write(own);
    }

    public void discard() {
        own.toFile().delete();
        lock.remove();
    }

    /** The drafts of windows that have gone, the newest first. */
    public List<Path> abandoned() {
        File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(ENDING));
        return Stream.ofNullable(files)
                .flatMap(Arrays::stream)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(draft -> !draft.equals(own) && !new DraftLock(draft).isHeld() && !isOfAnOlderWindow(draft))
                .toList();
    }

    /**
     * Takes a draft over. If its study file has changed since, the work opens as a new study, so that saving overwrites nothing.
     *
     * @throws UsageException if it cannot be opened. It is then left where it is
     */
    public Recovery recover(Path draft) {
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
        Marks.read(
                forms,
                IntStream.range(0, forms.size())
                        .mapToObj(i -> notes.list(i + ".marks"))
                        .toList());
        keep(study);
        draft.toFile().delete();
        new DraftLock(draft).remove();
        return new Recovery(study, notice(notes.text("file"), study));
    }

    private static String notice(String file, OpenStudy study) {
        if (file.isEmpty() || study.file().isPresent()) {
            return "Your unsaved work was recovered.";
        }
        return "Your unsaved work was recovered as a new study, because " + file
                + (new File(file).exists()
                        ? " has changed since. Saving will not overwrite that file."
                        : " is no longer there.");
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

    /**
     * Whether the draft belongs to an open window of an earlier release. Those take no lock, and name a draft for their
     * process's number and the second in which it started.
     */
    private static boolean isOfAnOlderWindow(Path draft) {
        Matcher name = OLDER_NAME.matcher(String.valueOf(draft.getFileName()));
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .map(process -> process.info()
                                .startInstant()
                                .map(Instant::getEpochSecond)
                                .orElse(0L))
                        .equals(Optional.of(Long.valueOf(name.group(2))));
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
                Boolean.parseBoolean(notes.text(prefix + "what-if")),
                Provenance.NONE);
    }
}
