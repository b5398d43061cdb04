package org.samplesize.core.scenario;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Section;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.Outcome;

/** One combination of inputs, and how its calculation ended. */
public record Scenario(Inputs inputs, Outcome outcome) {
    public Optional<Result> result() {
        return outcome instanceof Outcome.Answered answered ? Optional.of(answered.result()) : Optional.empty();
    }

    public Optional<Value> value(String key) {
        return result().flatMap(result -> result.value(key));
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

    /** The result's warnings, or else why there is no result. */
    List<String> warnings() {
        return result().map(result -> result.notes().stream()
                        .filter(Note::warning)
                        .map(Note::text)
                        .toList())
                .orElseGet(this::notes);
    }

    /**
     * A copy that takes little memory, for a row of a long grid. It has no tables or paragraph, which a row does not show,
     * and its texts are interned because rows repeat them.
     */
    Scenario asRow() {
        if (!(outcome instanceof Outcome.Answered answered)) {
            return this;
        }
        Result full = answered.result();
        Result.Builder row = Result.headline(status());
        for (Quantity quantity : full.quantities()) {
            Optional<Section> section = full.sections().stream()
                    .filter(any -> any.quantities().contains(quantity))
                    .findFirst();
            if (section.isPresent()) {
                row.section(section.get().heading().intern())
                        .value(quantity.key().intern(), quantity.label().intern(), quantity.value());
            } else if (full.isDetail(quantity.key())) {
                row.detail(quantity.key().intern(), quantity.label().intern(), quantity.value());
            } else {
                row.told(quantity.key().intern(), quantity.label().intern(), quantity.value());
            }
        }
        for (Quantity main : full.highlights().values()) {
            row.main(main.key().intern(), main.label().intern());
            if (full.highlights().answer().equals(Optional.of(main.key()))) {
                row.answer(main.key().intern(), main.label().intern());
            }
        }
        row.notes(full.notes().stream()
                .map(note -> new Note(note.text().intern(), note.warning()))
                .toList());
        return new Scenario(inputs, new Outcome.Answered(row.statement(List.of(Sentence.answer(status())))));
    }
}
