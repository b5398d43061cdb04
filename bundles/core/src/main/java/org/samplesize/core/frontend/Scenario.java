package org.samplesize.core.frontend;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.Outcome;

/** One combination of inputs, and how its calculation ended. */
public record Scenario(Inputs inputs, Outcome outcome) {
    public Optional<Result> result() {
        return outcome instanceof Outcome.Answered answered ? Optional.of(answered.result()) : Optional.empty();
    }

    public Optional<Input<?>> input(String name) {
        return inputs.all().stream()
                .filter(input -> input.parameter().name().equals(name))
                .findFirst();
    }

    /** One word for programs and for a table's cell. */
    public String status() {
        return switch (outcome.status()) {
            case DONE -> "done";
            case UNATTAINABLE -> "unattainable";
            case BAD_INPUT -> "refused";
            case FAULT, INTERRUPTED -> "failed";
        };
    }

    /** The result's notes, or else why there is no result. */
    public List<String> notes() {
        return result().map(result -> result.notes().stream()
                        .map(note -> (note.warning() ? "Warning: " : "") + note.text())
                        .toList())
                .orElse(List.of(outcome.message()));
    }
}
