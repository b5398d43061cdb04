package org.samplesize.method.oddsratio.engine;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A {@link Spread} from a list of tables, each with its weight. */
final class TableValues implements Spread {
    /**
     * One table.
     *
     * @param logChance its probability before the study, up to a constant
     */
    record Entry(double value, double logWeight, double logChance) {}

    private final List<Entry> entries;
    private final double logTotal;
    private final List<TableValues> batches;

    private TableValues(List<Entry> entries, double logTotal, List<TableValues> batches) {
        this.entries = entries;
        this.logTotal = logTotal;
        this.batches = batches;
    }

    /** The distribution of these entries, with their weights scaled to sum to 1. */
    static TableValues of(List<Entry> entries) {
        return new TableValues(
                entries,
                LogSum.of(entries.stream().mapToDouble(Entry::logWeight).toArray()),
                List.of());
    }

    /**
     * The distribution of entries with importance weights, whose expected mean over all the tables drawn is 1. They are not
     * scaled to sum to 1, since that would add their noise.
     */
    static TableValues ofImportance(List<Entry> entries, int drawn) {
        return new TableValues(entries, Math.log(drawn), List.of());
    }

    static TableValues pooled(List<TableValues> batches) {
        return new TableValues(
                batches.stream().flatMap(batch -> batch.entries.stream()).toList(),
                LogSum.of(batches.stream().mapToDouble(batch -> batch.logTotal).toArray()),
                batches.stream().filter(batch -> !batch.entries.isEmpty()).toList());
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    @Override
    public List<TableValues> batches() {
        return batches;
    }

    @Override
    public double logMean(DoubleUnaryOperator logTerm) {
        double[] terms = entries.stream()
                .mapToDouble(entry -> entry.logWeight() + logTerm.applyAsDouble(entry.value()))
                .toArray();
        return LogSum.of(terms) - logTotal;
    }

    @Override
    public double probabilityAtMost(double value) {
        return entries.stream()
                .filter(entry -> entry.value() <= value)
                .mapToDouble(this::weight)
                .sum();
    }

    @Override
    public double median() {
        return reaching(0.5, Comparator.comparingDouble(Entry::value)).value();
    }

    /**
     * The log chance of the least probable table in the region of the most probable tables that together have this
     * probability.
     */
    double edgeOfRegion(double region) {
        return reaching(region, Comparator.comparingDouble(Entry::logChance).reversed())
                .logChance();
    }

    /** The largest value in the region. Tables that tie with its least probable one all belong to it. */
    double worstInRegion(double region) {
        double edge = edgeOfRegion(region) - 1e-9;
        return entries.stream()
                .filter(entry -> entry.logChance() >= edge)
                .mapToDouble(Entry::value)
                .max()
                .orElseThrow();
    }

    /** The entry at which the weights, summed in this order, reach a probability. */
    private Entry reaching(double probability, Comparator<Entry> order) {
        List<Entry> sorted = entries.stream().sorted(order).toList();
        double sum = 0;
        for (Entry entry : sorted) {
            sum += weight(entry);
            if (sum >= probability - 1e-12) {
                return entry;
            }
        }
        return sorted.get(sorted.size() - 1);
    }

    private double weight(Entry entry) {
        return Math.exp(entry.logWeight() - logTotal);
    }
}
