package org.samplesize.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.samplesize.core.host.UsageException;

/** The questions that the window asks. In each, Enter gives the answer that loses nothing. */
record Dialogs(Shell shell) {

    /** Asks a question, and returns the index of the answer chosen, or -1 for Escape. */
    int ask(String question, String... answers) {
        return MessageDialog.open(MessageDialog.QUESTION, shell, MainWindow.TITLE, question, SWT.NONE, answers);
    }

    /** Runs the action, shows any failure in a dialog, and returns whether it succeeded. */
    boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (UsageException e) {
            MessageDialog.openError(shell, MainWindow.TITLE, e.getMessage());
            return false;
        }
    }

    Optional<Path> toOpen(String ending, Optional<Path> folder) {
        return Optional.ofNullable(dialog(SWT.OPEN, "Open", ending, folder).open())
                .map(Path::of);
    }

    /** Asks where to save a file of the suggestion's kind. A name that fails the test is given the suggestion's ending. */
    Optional<Path> toSave(String suggestion, Optional<Path> folder, Predicate<Path> hasEnding) {
        String ending = suggestion.substring(suggestion.lastIndexOf('.') + 1);
        FileDialog dialog = dialog(SWT.SAVE, "Save", ending, folder);
        dialog.setFileName(suggestion);
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of).flatMap(file -> {
            Path completed = hasEnding.test(file) ? file : Path.of(file + "." + ending);
            boolean isFree = completed.equals(file)
                    || !Files.exists(completed)
                    || ask("Replace " + completed + "?", "Cancel", "&Replace") == 1;
            return isFree ? Optional.of(completed) : Optional.empty();
        });
    }

    private FileDialog dialog(int style, String verb, String ending, Optional<Path> folder) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(verb + " a ." + ending + " file");
        dialog.setFilterExtensions(new String[] {"*." + ending});
        folder.ifPresent(place -> dialog.setFilterPath(place.toString()));
        return dialog;
    }
}
