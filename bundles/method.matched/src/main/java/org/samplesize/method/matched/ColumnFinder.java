package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.result.Note;

/** Finds the columns of the set, the case status and the exposure, by their usual names where the user gave none. */
final class ColumnFinder {
    /** The names under which each column often comes, in lower case and without spaces or marks. */
    private static final Map<Parameter<String>, Pattern> USUAL_NAMES = Map.of(
            DataOptions.SET_COLUMN,
            Pattern.compile("(match(ed|ing)?(set|pair|group)?|set|pair|strat(um|a)|riskset)(id|no|num|number)?"),
            DataOptions.CASE_COLUMN,
            Pattern.compile("(is)?cases?(status|control)?|status|cc|caco|outcome|diseased?"),
            DataOptions.EXPOSURE_COLUMN,
            Pattern.compile("(is)?expos(ed|ure)(status|level)?|expo?"));

    private final DataTable table;
    private final Inputs inputs;
    private final List<Note> notes = new ArrayList<>();

    ColumnFinder(DataTable table, Inputs inputs) {
        this.table = table;
        this.inputs = inputs;
    }

    /** The options' columns, in order. The refusal names every one that is missing. */
    List<DataColumn> find(List<Parameter<String>> options) {
        List<DataColumn> columns = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Parameter<String> option : options) {
            try {
                columns.add(table.column(inputs.get(option), option));
            } catch (InvalidInputException missing) {
                onlyCandidate(option)
                        .ifPresentOrElse(
                                name -> {
                                    columns.add(table.column(name, option));
                                    notes.add(new Note(
                                            "The column " + name + " was taken as the "
                                                    + option.label().toLowerCase(Locale.ROOT)
                                                    + ". To use another, give " + option.option() + ".",
                                            /* warning= */ false));
                                },
                                () -> problems.addAll(missing.problems()));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return columns;
    }

    /** Says which columns were found by another name than the default. */
    List<Note> notes() {
        return List.copyOf(notes);
    }

    private Optional<String> onlyCandidate(Parameter<String> option) {
        Pattern usual = Objects.requireNonNull(USUAL_NAMES.get(option));
        List<String> candidates = table.columnNames().stream()
                .filter(name -> usual.matcher(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
                        .matches())
                .toList();
        return !inputs.isGiven(option) && candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }
}
