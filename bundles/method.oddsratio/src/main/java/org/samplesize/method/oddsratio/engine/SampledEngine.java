package org.samplesize.method.oddsratio.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Context;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.oddsratio.model.Restriction;
import org.samplesize.method.oddsratio.model.TableModel;

/**
 * Exact posteriors on sampled tables, or on all of them if they are few. It serves the multinomial designs and
 * restricted priors, whose tables cannot be summed one axis at a time. Not safe for several threads.
 */
public final class SampledEngine implements TableEngine {
    private static final double FEW_TABLES = 10_000;

    /** Weighting the prior by psi^k takes k from two of its cells, and k is limited so that they stay at least this large. */
    private static final double LEAST_SHAPE = 0.25;

    private final TableModel model;
    private final TableDraws sampling;
    private final StudySize typical;
    private final Context context;
    private final WorkLimit limit;
    private final Map<Double, List<List<FutureTable>>> byTilt = new HashMap<>();
    private @Nullable List<List<FutureTable>> byChance;

    /**
     * The tables will be stratified as they would fall at the typical sizes. At other sizes they lose some precision, but
     * give no bias.
     */
    public SampledEngine(TableModel model, TableDraws sampling, StudySize typical, WorkLimit limit, Context context) {
        this.model = model;
        this.sampling = sampling;
        this.typical = typical;
        this.limit = limit;
        this.context = context;
    }

    /** Whether the study has so few tables that all are summed. */
    public static boolean listsTables(TableModel model, StudySize sizes) {
        return AllTables.count(model, sizes) <= FEW_TABLES;
    }

    /**
     * Lengths have a heavy tail, but length / E[psi | table] has none. So for a mean length of order k, tables are
     * drawn from the prior weighted by psi^k, and each is weighted back by E[psi^k] / E[psi^k | table].
     */
    @Override
    public Spread spread(StudySize sizes, Measure measure) {
        if (listsTables(model, sizes)) {
            return everyTable(sizes, measure);
        }
        boolean heavy =
                measure.isLength() && model.scale() == Scale.RATIO && model.restriction() != Restriction.BELOW_ONE;
        double tilt = heavy ? Math.max(0, Math.min(measure.power(), model.momentLimit() - LEAST_SHAPE)) : 0;
        List<List<FutureTable>> batches = byTilt.computeIfAbsent(
                tilt,
                unused -> TableSample.stratified(model, tilt, table -> roughValue(table, tilt), sampling, context));
        double[] none = new double[model.cells()];
        double logPriorWeight =
                model.logMoment(none, tilt) - Math.log(model.restriction().mass(model.posterior(none)));
        List<List<double[]>> tables = Replicates.map(
                context,
                batches.size(),
                batch -> batches.get(batch).stream()
                        .map(table -> table.counts(model, sizes))
                        .toList());
        limit.charge(model, tables.stream().flatMap(List::stream).toList());
        return TableValues.pooled(Replicates.map(context, "Averaging over tables", batches.size(), batch -> {
            List<TableValues.Entry> entries = new ArrayList<>();
            for (double[] counts : tables.get(batch)) {
                entry(counts, measure, logPriorWeight - model.logMoment(counts, tilt), 0)
                        .ifPresent(entries::add);
            }
            return tilt > 0
                    ? TableValues.ofImportance(entries, batches.get(batch).size())
                    : TableValues.of(entries);
        }));
    }

    /** Sampling finds how improbable the region's edge is; the worst table is then sought along that edge. */
    @Override
    public BatchedValue worstInRegion(StudySize sizes, Measure measure, double region) {
        if (listsTables(model, sizes)) {
            return BatchedValue.exact(everyTable(sizes, measure).worstInRegion(region));
        }
        if (byChance == null) {
            byChance = TableSample.stratified(model, 0, this::roughLogChance, sampling, context);
        }
        List<List<FutureTable>> batches = byChance;
        TableValues chances = TableValues.pooled(Replicates.map(
                context,
                batches.size(),
                batch -> TableValues.of(batches.get(batch).stream()
                        .map(table -> new TableValues.Entry(0, 0, model.logChance(table.counts(model, sizes))))
                        .toList())));
        double edge = chances.edgeOfRegion(region);
        double step = 0.05;
        List<Double> worst =
                Replicates.map(context, 2, i -> new RegionEdge(model, sizes, edge - i * step).worst(measure));
        double slope = (worst.get(0) - worst.get(1)) / step;
        return new BatchedValue(
                worst.get(0),
                chances.batches().stream()
                        .map(batch -> worst.get(0) + slope * (batch.edgeOfRegion(region) - edge))
                        .toList());
    }

    @Override
    public BatchedValue worst(StudySize sizes, Measure measure) {
        return BatchedValue.exact(WorstTable.find(model, sizes, measure).value());
    }

    private TableValues everyTable(StudySize sizes, Measure measure) {
        List<double[]> tables = AllTables.of(model, sizes);
        limit.charge(model, tables);
        List<Optional<TableValues.Entry>> entries = Replicates.map(context, tables.size(), i -> {
            double logChance = model.logChance(tables.get(i));
            return entry(tables.get(i), measure, logChance, logChance);
        });
        return TableValues.of(entries.stream().flatMap(Optional::stream).toList());
    }

    /**
     * One table's value and weight. Under a restriction the weight includes the posterior probability of the allowed side,
     * and the result is empty if that side has next to none.
     */
    private Optional<TableValues.Entry> entry(double[] counts, Measure measure, double logWeight, double logChance) {
        context.checkCancelled();

        OddsRatioPosterior posterior = model.posterior(counts);
        double logMass = Math.log(model.restriction().mass(posterior));
        return model.restriction()
                .cut(posterior)
                .map(cut -> new TableValues.Entry(measure.of(cut.on(model.scale())), logWeight + logMass, logChance));
    }

    /**
     * A cheap stand-in for any measure, by which to rank tables for stratifying. It is the log of the normal approximation to
     * the squared length, without the odds ratio's factor where the tilt has allowed for that.
     */
    private double roughValue(FutureTable table, double tilt) {
        double[] counts = table.roughCounts(model, typical);
        double psi = 1;
        double variance = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            double shape = model.prior(cell) + counts[cell];
            psi *= model.sign(cell) > 0 ? shape : 1 / shape;
            variance += 1 / shape;
        }
        boolean psiMatters = model.restriction() != Restriction.NONE || (model.scale() == Scale.RATIO && tilt == 0);
        return Math.log(psiMatters ? psi * psi * variance : variance);
    }

    private double roughLogChance(FutureTable table) {
        double[] counts = table.roughCounts(model, typical);
        double sum = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            double expected = model.prior(cell) * (1 + typical.total() / model.priorTotal());
            sum += (model.prior(cell) - 1) * Math.log((counts[cell] + model.prior(cell) / 2) / expected);
        }
        return sum;
    }
}
