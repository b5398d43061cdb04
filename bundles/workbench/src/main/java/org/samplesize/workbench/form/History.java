package org.samplesize.workbench.form;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Parameter;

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

    /**
     * Where an undo or a redo took effect.
     *
     * @param option the first option whose text or whose picking changed, if any did
     * @param cell the first of that option's boxes that changed, counted from 0
     */
    public record Place(Form form, Optional<String> option, int cell) {}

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

    /** Undoes one step, and returns its place, if a form came back or changed. */
    public Optional<Place> undo() {
        return move(past, future);
    }

    public Optional<Place> redo() {
        return move(future, past);
    }

    private Optional<Place> move(Deque<OpenStudy.Snapshot> from, Deque<OpenStudy.Snapshot> to) {
        if (from.isEmpty()) {
            return Optional.empty();
        }
        OpenStudy.Snapshot left = present;
        to.push(left);
        present = from.pop();
        study.restore(present);
        endStep();
        for (Form form : present.forms()) {
            int index = left.forms().indexOf(form);
            if (index < 0) {
                return Optional.of(new Place(form, Optional.empty(), 0));
            } else if (!left.states().get(index).equals(form.state())) {
                return Optional.of(difference(form, left.states().get(index)));
            }
        }
        return Optional.empty();
    }

    private static Place difference(Form form, FormState other) {
        FormState state = form.state();
        for (Parameter<?> parameter : form.signature().parameters()) {
            String option = parameter.name();
            boolean differs = !state.entry(option).equals(other.entry(option))
                    || state.picks().contains(option) != other.picks().contains(option);
            if (differs && form.applicable().contains(option)) {
                int cell = Arrays.mismatch(cells(state, option), cells(other, option));
                return new Place(form, Optional.of(option), Math.max(0, cell));
            }
        }
        return new Place(form, Optional.empty(), 0);
    }

    private static String[] cells(FormState state, String option) {
        return state.entry(option).asCells().orElse(List.of()).toArray(String[]::new);
    }
}
