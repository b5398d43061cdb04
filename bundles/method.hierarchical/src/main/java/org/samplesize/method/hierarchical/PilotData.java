package org.samplesize.method.hierarchical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.core.data.DoubtfulRows;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.data.UnknownCodes;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.method.hierarchical.model.ClusterDesign;

/**
 * A pilot study's clusters, checked and named.
 *
 * @param notes what was skipped or assumed
 */
record PilotData(List<String> names, ClusterCounts counts, List<Note> notes) {
    private static final long MOST_TRIALS = 1_000_000_000;

    static final Parameter<DataTable> DATA = Parameter.of(
                    "data",
                    "Pilot data",
                    DataType.FILE,
                    "The pilot study: a row for each cluster with its events and trials, or a row for each patient.")
            .under(Heading.DATA);

    static final Parameter<String> EVENTS = Parameter.of(
                    "events-column", "Events column", TextType.NAME, "The column of subjects who had the outcome.")
            .withDefault("events")
            .advanced()
            .namingColumns();

    static final Parameter<String> TRIALS = Parameter.of(
                    "trials-column", "Trials column", TextType.NAME, "The column of all the cluster's subjects.")
            .withDefault("trials")
            .advanced()
            .namingColumns();

    static final Parameter<String> NAMES = Parameter.of(
                    "cluster-column",
                    "Cluster column",
                    TextType.NAME,
                    "The column that names the clusters. By default it is cluster, or else they are numbered.")
            .advanced()
            .namingColumns();

    static final Parameter<Totals> TOTALS = Parameter.choice(
                    "totals",
                    "Rows of totals",
                    Totals.SKIP,
                    "What to do with rows that are called a total, or that sum the others.")
            .advanced()
            .under(Heading.DATA);

    /** What becomes of the rows that look like totals. */
    enum Totals implements Choice {
        SKIP,
        KEEP;

        @Override
        public String help() {
            return this == SKIP ? "leave them out" : "take them as clusters";
        }
    }

    static PilotData from(Inputs inputs) {
        DataTable table = inputs.get(DATA);
        Optional<String> outcome = PatientRows.outcomeColumn(table, inputs);
        if (outcome.isPresent()) {
            refuseIfGiven(TOTALS, "with a row for each cluster.", inputs);
        } else {
            refuseIfGiven(PatientRows.EVENT_LABEL, "with a row for each patient. Give --outcome-column.", inputs);
            refuseIfGiven(FileOptions.COUNT_COLUMN, "with a column of outcomes. Give --outcome-column.", inputs);
        }
        if (outcome.isEmpty()
                && find(table, "trials").isEmpty()
                && !inputs.isGiven(TRIALS)
                && find(table, "events").isEmpty()
                && !inputs.isGiven(EVENTS)) {
            throw new InvalidInputException(
                    EVENTS,
                    "--data: " + table.source()
                            + " has no column events or trials. For a row for each cluster, give --events-column"
                            + " and --trials-column;"
                            + " for a row for each patient, --outcome-column. Its columns are "
                            + Prose.all(table.columnNames().stream().limit(30).toList()) + ".");
        }
        return outcome.map(column -> PatientRows.count(table, column, inputs))
                .orElseGet(() -> ofClusters(table, inputs));
    }

    private static void refuseIfGiven(Parameter<?> idle, String kindOfFile, Inputs inputs) {
        if (inputs.isGiven(idle)) {
            throw new InvalidInputException(idle, idle + " would be ignored: it is for a file " + kindOfFile);
        }
    }

    /** The file's own spelling of a column's name, if it has the column. */
    static Optional<String> find(DataTable table, String wanted) {
        return table.columnNames().stream()
                .filter(name -> name.strip().equalsIgnoreCase(wanted))
                .findFirst();
    }

    private static PilotData ofClusters(DataTable table, Inputs inputs) {
        DataColumn events = table.column(inputs.get(EVENTS), EVENTS);
        DataColumn trials = table.column(inputs.get(TRIALS), TRIALS);
        if (events.name().equals(trials.name())) {
            throw new InvalidInputException(
                    EVENTS, "--events-column and --trials-column both name " + events.name() + ". Name two columns.");
        }
        Optional<DataColumn> names = inputs.find(NAMES)
                .or(() -> find(table, "cluster"))
                .map(name -> table.column(name, NAMES).asNames());
        List<Note> notes = new ArrayList<>(table.remarks(List.of(events, trials)));
        List<TotalRows.Row> rows = countedRows(table, events, trials, names, notes);
        checkCount(table, rows.size(), 2 * ClusterDesign.MOST_CLUSTERS);
        if (inputs.get(TOTALS) == Totals.SKIP) {
            rows = withoutTotals(table, rows, notes);
        }
        checkCount(table, rows.size(), ClusterDesign.MOST_CLUSTERS);
        int[] used = rows.stream().mapToInt(TotalRows.Row::index).toArray();
        Stream.of(events, trials)
                .flatMap(column -> UnknownCodes.amongCounts(table, column, used).stream())
                .forEach(doubtful -> notes.add(new Note(doubtful.warning(), /* warning= */ true)));
        return new PilotData(
                rows.stream()
                        .map(row -> row.name().isEmpty() ? Integer.toString(row.index() + 1) : row.name())
                        .toList(),
                ClusterCounts.of(
                        rows.stream().mapToLong(TotalRows.Row::events).toArray(),
                        rows.stream().mapToLong(TotalRows.Row::trials).toArray()),
                notes);
    }

    /** The rows that have both counts and at least one trial. A note is added for the rows that are left out. */
    private static List<TotalRows.Row> countedRows(
            DataTable table, DataColumn events, DataColumn trials, Optional<DataColumn> names, List<Note> notes) {
        List<TotalRows.Row> rows = new ArrayList<>();
        List<Integer> incomplete = new ArrayList<>();
        for (int index = 0; index < table.rows(); index++) {
            int row = index;
            if (events.isMissing(row) || trials.isMissing(row)) {
                incomplete.add(row);
                continue;
            }
            check(events, trials, row);
            String name = names.filter(column -> !column.isMissing(row))
                    .map(column -> column.label(row))
                    .orElse("");
            if (trials.count(row) > 0) {
                rows.add(new TotalRows.Row(row, name, table.cells(row), events.count(row), trials.count(row)));
            }
        }
        if (!incomplete.isEmpty()) {
            notes.add(new Note(
                    "Left out, for a missing count: " + DoubtfulRows.words(table, incomplete) + ".",
                    /* warning= */ true));
        }
        int empty = table.rows() - rows.size() - incomplete.size();
        if (empty > 0) {
            notes.add(new Note(
                    "Left out, for having no trials: " + Prose.count(empty, "row") + ".", /* warning= */ false));
        }
        return rows;
    }

    private static List<TotalRows.Row> withoutTotals(DataTable table, List<TotalRows.Row> rows, List<Note> notes) {
        TotalRows found = TotalRows.find(rows);
        Set<Integer> totals = Set.copyOf(found.totals());
        if (!totals.isEmpty()) {
            notes.add(new Note(
                    table.source() + ", " + DoubtfulRows.words(table, found.totals()) + ": left out as a total or a"
                            + " subtotal. If every row is a cluster, add --totals keep.",
                    /* warning= */ true));
        }
        if (!found.suspects().isEmpty()) {
            notes.add(new Note(
                    table.source() + ", " + DoubtfulRows.words(table, found.suspects())
                            + ": taken as a cluster, though by"
                            + " its name or its counts it may be the sum of others. If it is a total, delete it: it counts"
                            + " subjects twice.",
                    /* warning= */ true));
        }
        return rows.stream().filter(row -> !totals.contains(row.index())).toList();
    }

    static void checkCount(DataTable table, int clusters, int most) {
        if (clusters == 0 || clusters > most) {
            throw new InvalidInputException(
                    DATA,
                    "--data: " + table.source() + " has " + Prose.count(clusters, "cluster") + " with any trials."
                            + " Give from 1 to " + Prose.whole(ClusterDesign.MOST_CLUSTERS) + ".");
        }
    }

    private static void check(DataColumn events, DataColumn trials, int row) {
        if (trials.count(row) > MOST_TRIALS) {
            throw new InvalidInputException(
                    DATA,
                    "--data: " + trials.place(row) + ": too many trials. Give at most " + Prose.whole(MOST_TRIALS)
                            + ".");
        } else if (events.count(row) > trials.count(row)) {
            throw new InvalidInputException(
                    DATA,
                    "--data: " + events.place(row) + ": " + Prose.count(events.count(row), "event")
                            + " cannot come from "
                            + Prose.count(trials.count(row), "trial") + ". The trials are all the cluster's subjects,"
                            + " with or without the event.");
        }
    }

    long events() {
        return IntStream.range(0, counts.size()).mapToLong(counts::events).sum();
    }

    long trials() {
        return IntStream.range(0, counts.size()).mapToLong(counts::trials).sum();
    }

    /** Whether more than one row has some name, as when a file has a row for each cluster and year. */
    boolean repeatsNames() {
        return Set.copyOf(names).size() < names.size();
    }
}
