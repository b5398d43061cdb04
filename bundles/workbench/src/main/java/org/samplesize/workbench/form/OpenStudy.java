package org.samplesize.workbench.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Example;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.study.SavedStudy;

/** The forms in the window, and the study file that they came from or go to. */
public final class OpenStudy {
    private final MethodCatalog catalog;
    private final List<Form> forms = new ArrayList<>();

    /** For each form that is in the file, its place there. */
    private final Map<Form, Integer> origins = new HashMap<>();

    /**
     * Each form's content before any edit: as it is in the file, or for an example that has only been looked at, as it
     * opened.
     */
    private final Map<Form, Content> untouched = new HashMap<>();

    private @Nullable SavedStudy study;
    private String title = "";

    /** What a study file keeps of one form. */
    private record Content(String name, Map<String, List<String>> options, List<String> marks) {}

    /** The whole study at one moment. */
    record Snapshot(String title, List<Form> forms, List<FormState> states) {}

    public OpenStudy(MethodCatalog catalog) {
        this.catalog = catalog;
    }

    /** Throws a {@link UsageException} if the file is faulty. */
    public static OpenStudy read(Path file, MethodCatalog catalog) {
        OpenStudy open = new OpenStudy(catalog);
        SavedStudy study = SavedStudy.read(file, catalog);
        study.calculations().forEach(calculation -> open.forms.add(new Form(calculation)));
        Marks.read(open.forms, study.marks());
        open.markSaved(study);
        return open;
    }

    /** The note at the top of the study's file, which the window does not edit. It may be empty. */
    String note() {
        return study == null ? "" : study.note();
    }

    public List<Form> forms() {
        return List.copyOf(forms);
    }

    public Optional<Path> file() {
        return Optional.ofNullable(study).map(SavedStudy::file);
    }

    public String title() {
        return title;
    }

    public void retitle(String newTitle) {
        title = newTitle.strip();
    }

    /** Opens a form on an example. It takes the place of any example that was only looked at. */
    public Form tryOut(InstalledMethod method, Example example) {
        forms.removeIf(form -> !origins.containsKey(form) && !isEdited(form));
        Form form = Form.of(method, example);
        forms.add(form);
        untouched.put(form, content(form));
        return form;
    }

    /** Adds a form that was made from another, which is then kept too. */
    public Form addAfter(Form source, Form form) {
        if (!origins.containsKey(source)) {
            untouched.remove(source);
        }
        forms.add(forms.indexOf(source) + 1, form);
        return form;
    }

    public void remove(Form form) {
        forms.remove(form);
    }

    public FormWording wording(Form form) {
        return new FormWording(form, catalog);
    }

    /** What the form took from the result of another, if that one is still in the study. */
    public Optional<CarriedResult> carried(Form form) {
        return form.carried()
                .filter(carried -> forms.contains(carried.source()))
                .map(carried -> new CarriedResult(
                        carried.source().calculation(),
                        carried.source().typingErrors(),
                        form.method(),
                        carried.options()));
    }

    /** Whether anything differs from the file. An example that was only looked at does not count. */
    public boolean hasUnsavedWork() {
        boolean lostOne = !forms.containsAll(origins.keySet());
        return lostOne
                || !title.equals(study == null ? "" : study.title())
                || forms.stream().anyMatch(this::isEdited);
    }

    public boolean hasChangedOnDisk() {
        return study != null && study.hasChangedOnDisk();
    }

    /** Refuses a file that cannot be written, or that a form reads its data from. */
    public void checkTarget(Path target) {
        WholeFile.check(
                target,
                forms.stream()
                        .flatMap(form -> form.dataFile().stream())
                        .flatMap(name -> DataFiles.pathOf(name, target.getFileSystem()).stream())
                        .toList());
    }

    /** Throws a {@link UsageException}, and leaves the file as it was, if it cannot be written. */
    public void saveAs(Path target) {
        checkTarget(target);
        for (Form form : forms) {
            if (!form.typingErrors().isEmpty()) {
                throw new UsageException("Check " + form.calculation().title() + " before you save. "
                        + wording(form).of(form.typingErrors()));
            }
        }
        List<SavedStudy.Revision> revisions = forms.stream()
                .map(form -> new SavedStudy.Revision(
                        form.calculation(), origin(form), content(form).marks()))
                .toList();
        markSaved((study == null ? SavedStudy.blank(target, catalog) : study).saveAs(target, title, revisions));
    }

    OptionalInt origin(Form form) {
        return origins.containsKey(form) ? OptionalInt.of(origins.get(form)) : OptionalInt.empty();
    }

    /** A digest of the file as it was last read or saved, or empty text for a study with no file. */
    String fingerprint() {
        return study == null ? "" : study.fingerprint();
    }

    Snapshot snapshot() {
        return new Snapshot(title, forms(), forms.stream().map(Form::state).toList());
    }

    void restore(Snapshot snapshot) {
        title = snapshot.title();
        forms.clear();
        forms.addAll(snapshot.forms());
        for (int i = 0; i < forms.size(); i++) {
            forms.get(i).become(snapshot.states().get(i));
        }
    }

    private boolean isEdited(Form form) {
        return !content(form).equals(untouched.get(form));
    }

    private Content content(Form form) {
        Map<String, List<String>> options = form.calculation().options();
        return new Content(form.name(), options, Marks.write(form, options.keySet(), forms));
    }

    private void markSaved(SavedStudy saved) {
        study = saved;
        title = saved.title();
        origins.clear();
        untouched.clear();
        for (int i = 0; i < forms.size(); i++) {
            origins.put(forms.get(i), i);
            untouched.put(forms.get(i), content(forms.get(i)));
        }
    }
}
