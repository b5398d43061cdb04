package org.samplesize.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.Workspace;
import org.samplesize.workbench.form.Drafts;
import org.samplesize.workbench.form.Memory;
import org.samplesize.workbench.form.OpenStudy;

/** Opens, saves and recovers the window's study. A failure is shown, and leaves files and forms as they were. */
final class StudyActions {
    private static final int DRAFT_MILLIS = 250;

    private final MainWindow window;
    private final Drafts drafts;
    private final Memory memory;
    private final Runnable draft = this::keepDraft;

    StudyActions(MainWindow window, Drafts drafts, Memory memory) {
        this.window = window;
        this.drafts = drafts;
        this.memory = memory;
    }

    /** Opens the first study: the one that was named, or else work that was never saved, or else the one last open. */
    void begin(Optional<OpenStudy> named) {
        if (named.isPresent()) {
            window.show(named.get());
            return;
        }
        Optional<Path> last = memory.last();
        int tab = memory.numbers("tab", 1).map(one -> one[0]).orElse(1);
        try {
            drafts.abandoned().stream()
                    .findFirst()
                    .ifPresentOrElse(
                            this::takeOver,
                            () -> window.show(
                                    last.map(file -> OpenStudy.read(file, window.catalog()))
                                            .orElseGet(this::blank),
                                    tab));
        } catch (UsageException e) {
            window.show(blank());
            window.announce(String.valueOf(e.getMessage()));
        }
    }

    List<Path> abandoned() {
        return drafts.abandoned();
    }

    void startNew() {
        replace(() -> window.show(blank()));
    }

    void choose() {
        dialogs().toOpen("toml", folder()).ifPresent(this::open);
    }

    void open(Path file) {
        replace(() -> window.show(OpenStudy.read(file, window.catalog())));
    }

    void recover(Path abandoned) {
        replace(() -> takeOver(abandoned));
    }

    void reload() {
        Optional<Path> file = study().file();
        if (file.isEmpty()) {
            return;
        }
        String question = "Give up your changes, and read " + file.get() + " again?";
        if (!study().hasUnsavedWork() || dialogs().ask(question, "Cancel", "&Reload") == 1) {
            readAgain(file.get());
        }
    }

    /** Whether the study may be left: it has no unsaved work, or the user has saved it or given it up. */
    boolean mayLeave() {
        if (!study().hasUnsavedWork()) {
            return true;
        }
        keepDraft();
        int choice = dialogs().ask("This study has changes that are not saved.", "&Save", "&Discard", "Cancel");
        return choice == 1 || (choice == 0 && save());
    }

    /** Discards the draft, since the window is closing with the user's consent. */
    void end() {
        window.getShell().getDisplay().timerExec(-1, draft);
        drafts.discard();
    }

    boolean save() {
        Optional<Path> file = study().file();
        if (file.isEmpty()) {
            return saveAs();
        }
        if (!study().hasChangedOnDisk()) {
            return write(file.get());
        }
        int choice = dialogs()
                .ask(
                        file.get()
                                + " has been changed by another program. Reload gives up your changes, and Overwrite"
                                + " gives up the other program\u2019s.",
                        "Save as &another file\u2026",
                        "&Reload",
                        "&Overwrite",
                        "Cancel");
        return switch (choice) {
            case 0 -> saveAs("copy of ");
            case 1 -> readAgain(file.get());
            case 2 -> write(file.get());
            default -> false;
        };
    }

    boolean saveAs() {
        return saveAs("");
    }

    /** Writes the draft a moment after the last of a run of changes. */
    void changed() {
        window.getShell().getDisplay().timerExec(DRAFT_MILLIS, draft);
    }

    /**
     * The folder in which file dialogs start: the study's, or else the one that the start page lists, which is made if need
     * be.
     */
    Optional<Path> folder() {
        Optional<Path> own = study().file().map(file -> file.toAbsolutePath().getParent());
        if (own.isPresent()) {
            return own;
        }
        Path studies = Workspace.studies();
        return studies.toFile().mkdirs() || Files.isDirectory(studies) ? Optional.of(studies) : Optional.empty();
    }

    private boolean saveAs(String prefix) {
        String name = prefix
                + study().file().map(file -> String.valueOf(file.getFileName())).orElse("study.toml");
        return dialogs()
                .toSave(
                        name.endsWith(".toml") ? name : name + ".toml",
                        folder(),
                        file -> file.toString().endsWith(".toml"))
                .map(this::write)
                .orElse(false);
    }

    private boolean readAgain(Path file) {
        return dialogs()
                .attempt(() -> window.show(
                        OpenStudy.read(file, window.catalog()), window.tabs().index()));
    }

    private boolean write(Path file) {
        return dialogs().attempt(() -> {
            study().saveAs(file);
            memory.opened(study().file());
            keepDraft();
            window.say("Saved " + file.getFileName() + ".");
        });
    }

    private void takeOver(Path abandoned) {
        Drafts.Recovery recovery = drafts.recover(abandoned);
        window.show(recovery.study());
        window.announce(recovery.notice());
    }

    private void replace(Runnable showAnother) {
        if (mayLeave()) {
            dialogs().attempt(showAnother);
        }
    }

    private void keepDraft() {
        try {
            drafts.keep(study());
        } catch (UsageException e) {
            window.say("Unsaved work cannot be kept for recovery. " + e.getMessage());
        }
    }

    private OpenStudy blank() {
        return new OpenStudy(window.catalog());
    }

    private OpenStudy study() {
        return window.study();
    }

    private Dialogs dialogs() {
        return new Dialogs(window.getShell());
    }
}
