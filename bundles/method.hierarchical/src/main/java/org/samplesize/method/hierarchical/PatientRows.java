package org.samplesize.method.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;
import org.samplesize.api.result.Note;
import org.samplesize.core.data.Categories;
import org.samplesize.core.data.Category;
import org.samplesize.core.data.CompleteRows;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.method.hierarchical.model.ClusterDesign;

/** Counts a pilot file that has a row for each patient, with a cluster and a yes-or-no outcome. */
final class PatientRows {

    static final Parameter<String> OUTCOME = Parameter.of(
                    "outcome-column",
                    "Outcome column",
                    TextType.NAME,
                    "For a file with a row for each patient: the column that says yes or no. By default it is outcome, if"
                            + " the file has no trials.")
            .namingColumns();
    static final Parameter<String> EVENT_LABEL = Parameter.of(
                    "event-label",
                    "Code for an event",
                    TextType.NAME,
                    "What marks a patient who had the outcome, if not 1, yes or true.")
            .advanced()
            .under(Heading.DATA);

    private PatientRows() {}

    /** The column of outcomes, if the file has a row for each patient. */
    static Optional<String> outcomeColumn(DataTable table, Inputs inputs) {
        boolean hasCounts = inputs.isGiven(PilotData.EVENTS)
                || inputs.isGiven(PilotData.TRIALS)
                || PilotData.find(table, "trials").isPresent();
        return inputs.find(OUTCOME).or(() -> hasCounts ? Optional.empty() : PilotData.find(table, "outcome"));
    }

    static PilotData count(DataTable file, String outcomeColumn, Inputs inputs) {
        DataTable table = FileOptions.subjects(file, inputs);
        DataColumn outcome = table.column(outcomeColumn, OUTCOME).asStatus();
        DataColumn cluster = table.column(inputs.find(PilotData.NAMES).orElse("cluster"), PilotData.NAMES)
                .asNames();
        if (outcome.name().equals(cluster.name())) {
            throw new InvalidInputException(
                    OUTCOME,
                    "--outcome-column and --cluster-column both name " + outcome.name() + ". Name two columns.");
        }
        CompleteRows complete = new CompleteRows(table, List.of(cluster, outcome), PilotData.DATA);
        int[] rows = complete.rows();
        // Clusters named 1.1 and 1.10 must be kept apart, though as numbers their names are equal.
        List<String> apart = Arrays.stream(rows)
                .mapToObj(cluster::label)
                .filter(name -> name.matches("\\d+\\.\\d*[1-9]\\d*"))
                .distinct()
                .limit(ClusterDesign.MOST_CLUSTERS + 1L)
                .toList();
        Categories clusters = new Categories(cluster, rows, apart);
        PilotData.checkCount(table, clusters.all().size(), ClusterDesign.MOST_CLUSTERS);
        IntPredicate hadEvent = outcome.cases(inputs.find(EVENT_LABEL), EVENT_LABEL);
        long[] events = new long[clusters.all().size()];
        for (int i = 0; i < rows.length; i++) {
            events[clusters.of(i)] += hadEvent.test(rows[i]) ? 1 : 0;
        }
        List<Note> notes = new ArrayList<>(table.remarks(List.of(cluster, outcome)));
        complete.leftOut().ifPresent(words -> notes.add(new Note(words, /* warning= */ true)));
        notes.addAll(clusters.remarks());
        if (events.length == rows.length) {
            notes.add(new Note(
                    "Every cluster has one patient, so the pilot tells nothing of how clusters differ. Check --cluster-column.",
                    /* warning= */ true));
        }
        return new PilotData(
                clusters.all().stream().map(Category::name).toList(),
                ClusterCounts.of(
                        events,
                        clusters.all().stream().mapToLong(Category::rows).toArray()),
                notes);
    }
}
