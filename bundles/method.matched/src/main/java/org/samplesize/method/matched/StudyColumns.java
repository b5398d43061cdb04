package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.data.FileOptions;

/**
 * The columns of a matched study's file.
 *
 * @param sentences what the paragraph says of how the file was read
 * @param guesses the notes on columns that were found by a usual name
 */
record StudyColumns(
        DataTable table,
        DataColumn set,
        DataColumn status,
        DataColumn exposure,
        List<DataColumn> covariates,
        List<Sentence> sentences,
        List<Note> guesses) {

    static StudyColumns from(Inputs inputs) {
        DataTable table = FileOptions.subjects(inputs.get(DataOptions.DATA), inputs);
        ColumnFinder finder = new ColumnFinder(table, inputs);
        List<DataColumn> found =
                finder.find(List.of(DataOptions.SET_COLUMN, DataOptions.CASE_COLUMN, DataOptions.EXPOSURE_COLUMN));
        List<DataColumn> main = List.of(found.get(0).asNames(), found.get(1).asStatus(), found.get(2));
        if (main.stream().map(DataColumn::name).distinct().count() < 3) {
            throw new InvalidInputException(
                    DataOptions.EXPOSURE_COLUMN,
                    "--set-column, --case-column and --exposure-column must name three"
                            + " different columns. The file has " + Prose.all(table.columnNames()) + ".");
        }
        return new StudyColumns(
                table,
                main.get(0),
                main.get(1),
                main.get(2),
                FileOptions.confounders(table, main, inputs),
                sentences(inputs),
                finder.notes());
    }

    private static List<Sentence> sentences(Inputs inputs) {
        List<Sentence> sentences = new ArrayList<>();
        if (inputs.isGiven(DataOptions.SET_COLUMN)) {
            sentences.add(Sentence.design("Sets are read from the column " + inputs.get(DataOptions.SET_COLUMN) + ".")
                    .stating(DataOptions.SET_COLUMN));
        }
        // The sentence on a measurement's odds ratio names its column.
        if (inputs.isGiven(DataOptions.EXPOSURE_COLUMN) && DataOptions.HAS_LEVELS.holds(inputs)) {
            sentences.add(
                    Sentence.design("Exposure is read from the column " + inputs.get(DataOptions.EXPOSURE_COLUMN) + ".")
                            .stating(DataOptions.EXPOSURE_COLUMN));
        }
        sentences.addAll(FileOptions.sentences(inputs));
        return sentences;
    }

    /** The reader's notes on the file and on these columns. */
    List<Note> remarks() {
        List<DataColumn> used = Stream.concat(Stream.of(set, status, exposure), covariates.stream())
                .toList();
        return Stream.concat(guesses.stream(), table.remarks(used).stream()).toList();
    }
}
