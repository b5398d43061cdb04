package org.samplesize.workbench.form;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Undo and redo, as snapshots of the whole study. */
public final class History {
    private static final int MOST_STEPS = 500;

    private final OpenStudy study;
    private final Deque<OpenStudy.Snapshot> past = new ArrayDeque<>();
    private final Deque<OpenStudy.Snapshot> future = new ArrayDeque<>();
    private OpenStudy.Snapshot present;
    private boolean isTyping;

    public History(OpenStudy study) {
        this.study = study;
        present = study.snapshot();
    }

    /** How a change counts for undo. */
    public enum Change {
        /** Keystrokes join into one step, until {@link #endStep}. */
        KEYSTROKE,
        /** Any other change is a step of its own. */
        STEP
    }

    /** Records the study as it now is. Call it after any change. */
    public void note(Change change) {
        boolean isKeystroke = change == Change.KEYSTROKE;
        OpenStudy.Snapshot now = study.snapshot();
        if (now.equals(present)) {
            return;
        } else if (!(isKeystroke && isTyping)) {
            past.push(present);
        }
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        present = now;
        isTyping = isKeystroke;
    }

    public void endStep() {
        isTyping = false;
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    /** Undoes one step, and returns the form that came back or changed, if any did. */
    public Optional<Form> undo() {
        return move(past, future);
    }

    public Optional<Form> redo() {
        return move(future, past);
    }

    private Optional<Form> move(Deque<OpenStudy.Snapshot> from, Deque<OpenStudy.Snapshot> to) {
        if (from.isEmpty()) {
            return Optional.empty();
        }
        OpenStudy.Snapshot left = present;
        to.push(left);
        present = from.pop();
        study.restore(present);
        endStep();
        return present.forms().stream()
                .filter(form -> !left.forms().contains(form)
                        || !left.states().get(left.forms().indexOf(form)).equals(form.state()))
                .findFirst();
    }
}
