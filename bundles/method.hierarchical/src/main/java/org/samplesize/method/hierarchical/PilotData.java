package org.samplesize.method.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.method.hierarchical.model.Design;

/**
 * A pilot study's clusters, checked and named.
 *
 * @param notes what was skipped or assumed
 */
record PilotData(List<String> names, ClusterCounts counts, List<String> notes) {
    private static final long MOST_TRIALS = 1_000_000_000;
    private static final String USUAL_NAMES = "cluster";

    static final Parameter<DataTable> DATA = Parameter.of(
            "data",
            "Pilot data",
            DataType.FILE,
            "The pilot study: a row for each cluster, with its events and trials.");

    static final Parameter<String> EVENTS = Parameter.of(
                    "events-column", "Events column", TextType.NAME, "The column of subjects who had the outcome.")
            .withDefault("events")
            .advanced();

    static final Parameter<String> TRIALS = Parameter.of(
                    "trials-column", "Trials column", TextType.NAME, "The column of all the cluster's subjects.")
            .withDefault("trials")
            .advanced();

    static final Parameter<String> NAMES = Parameter.of(
                    "cluster-column",
                    "Cluster column",
                    TextType.NAME,
                    "The column that names the clusters. By default it is cluster, or else they are numbered.")
            .advanced();

    static PilotData from(Inputs inputs) {
        DataTable table = inputs.get(DATA);
        DataColumn events = table.column(inputs.get(EVENTS), EVENTS);
        DataColumn trials = table.column(inputs.get(TRIALS), TRIALS);
        if (events.name().equals(trials.name())) {
            throw new InvalidInputException(
                    EVENTS, "--events-column and --trials-column both name " + events.name() + ". Name two columns.");
        }
        Optional<DataColumn> names = inputs.find(NAMES)
                .or(() -> table.columnNames().stream()
                        .filter(name -> name.strip().equalsIgnoreCase(USUAL_NAMES))
                        .findFirst())
                .map(name -> table.column(name, NAMES));
        IntFunction<String> name = row -> names.filter(column -> !column.isMissing(row))
                .map(column -> column.label(row))
                .orElse(Integer.toString(row + 1));
        for (int row = 0; row < table.rows(); row++) {
            check(events, trials, row);
        }
        int[] used = IntStream.range(0, table.rows())
                .filter(row -> trials.count(row) > 0)
                .toArray();
        if (used.length == 0 || used.length > Design.MOST_CLUSTERS) {
            throw new InvalidInputException(
                    DATA,
                    "--data: " + table.source() + " has " + Prose.count(used.length, "cluster") + " with any trials."
                            + " Give from 1 to " + Prose.whole(Design.MOST_CLUSTERS) + ", one in each row.");
        }
        List<String> notes = new ArrayList<>(table.notes());
        if (used.length < table.rows()) {
            notes.add("Left out, for having no trials: " + Prose.count(table.rows() - used.length, "row") + ".");
        }
        return new PilotData(
                Arrays.stream(used).mapToObj(name).toList(),
                ClusterCounts.of(
                        Arrays.stream(used).mapToLong(events::count).toArray(),
                        Arrays.stream(used).mapToLong(trials::count).toArray()),
                notes);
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

    /** Whether the last of three or more rows is the sum of the others, under a name that the reader does not know. */
    boolean endsInTotal() {
        int last = counts.size() - 1;
        return last > 1 && 2 * counts.trials(last) == trials() && 2 * counts.events(last) == events();
    }

    /** Whether more than one row has some name, as when a file has a row for each cluster and year. */
    boolean repeatsNames() {
        return Set.copyOf(names).size() < names.size();
    }
}
