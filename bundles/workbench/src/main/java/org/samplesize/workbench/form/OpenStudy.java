package org.samplesize.workbench.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.input.DataType;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.study.Study;

/** The forms in the window, and the study file that they came from or go to. */
public final class OpenStudy {
    private final MethodCatalog catalog;
    private final List<Form> forms = new ArrayList<>();
    private final Map<Form, Integer> origins = new HashMap<>();
    private final Map<Form, Calculation> asSaved = new HashMap<>();
    private @Nullable Study study;
    private String title = "";

    public OpenStudy(MethodCatalog catalog) {
        this.catalog = catalog;
    }

    /** Throws a {@link UsageException} if the file is faulty. */
    public static OpenStudy read(Path file, MethodCatalog catalog) {
        OpenStudy open = new OpenStudy(catalog);
        Study study = Study.read(file, catalog);
        study.calculations().forEach(calculation -> open.forms.add(new Form(calculation)));
        open.markSaved(study);
        return open;
    }

    public List<Form> forms() {
        return List.copyOf(forms);
    }

    public Optional<Path> file() {
        return Optional.ofNullable(study).map(Study::file);
    }

    public String title() {
        return title;
    }

    public void retitle(String newTitle) {
        title = newTitle.strip();
    }

    /** Adds a form, opened on the method's first example. */
    public Form add(InstalledMethod method) {
        Form form =
                new Form(Calculation.of(method, method.declaration().examples().get(0)));
        forms.add(form);
        asSaved.put(form, form.calculation());
        return form;
    }

    public void remove(Form form) {
        forms.remove(form);
        origins.remove(form);
    }

    /** Whether closing this form would lose anything: edits, or a calculation of the file. */
    public boolean holdsWork(Form form) {
        return isEdited(form) || origins.containsKey(form);
    }

    /** An example that was only looked at is not work. */
    public boolean hasUnsavedWork() {
        boolean restructured =
                study != null && (origins.size() != study.calculations().size() || origins.size() != forms.size());
        return restructured
                || !title.equals(study == null ? "" : study.title())
                || forms.stream().anyMatch(this::isEdited);
    }

    public boolean hasChangedOnDisk() {
        return study != null && study.hasChangedOnDisk();
    }

    /** The data files that the forms name, which nothing may be written over. */
    public List<Path> dataFiles() {
        return forms.stream()
                .flatMap(form -> form.parameters().stream()
                        .filter(parameter -> parameter.type() instanceof DataType)
                        .map(form::text))
                .filter(name -> !name.isEmpty())
                .map(name -> WholeFile.path(name.replaceFirst("(?i)(?<=\\.xlsx)#.*", "")))
                .toList();
    }

    /** Throws a {@link UsageException}, and leaves the file as it was, if it cannot be written. */
    public void saveAs(Path target) {
        WholeFile.check(target, dataFiles());
        List<Study.Revision> revisions = forms.stream()
                .map(form -> new Study.Revision(
                        form.calculation(),
                        origins.containsKey(form) ? OptionalInt.of(origins.get(form)) : OptionalInt.empty()))
                .toList();
        markSaved((study == null ? Study.blank(target, catalog) : study).saveAs(target, title, revisions));
    }

    private boolean isEdited(Form form) {
        Calculation now = form.calculation();
        Calculation saved = asSaved.get(form);
        return saved == null
                || !saved.name().equals(now.name())
                || !saved.options().equals(now.options());
    }

    private void markSaved(Study saved) {
        study = saved;
        title = saved.title();
        for (int i = 0; i < forms.size(); i++) {
            origins.put(forms.get(i), i);
            asSaved.put(forms.get(i), forms.get(i).calculation());
        }
    }
}
