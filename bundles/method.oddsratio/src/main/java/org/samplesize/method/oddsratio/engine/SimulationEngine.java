package org.samplesize.method.oddsratio.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sampling.OddsRatioSampler;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.core.sampling.SortedDraws;
import org.samplesize.method.oddsratio.model.Restriction;
import org.samplesize.method.oddsratio.model.TableModel;

/** The paper's crude Monte Carlo (section 3.4): sampled tables, and sorted posterior draws for each. */
public final class SimulationEngine implements TableEngine {
    private final TableModel model;
    private final TableDraws sampling;
    private final int draws;
    private final Context context;
    private final List<List<FutureTable>> batches;

    private SimulationEngine(
            TableModel model, TableDraws sampling, List<List<FutureTable>> batches, int draws, Context context) {
        this.model = model;
        this.sampling = sampling;
        this.draws = draws;
        this.context = context;
        this.batches = batches;
    }

    /** Draws the tables once, for use at every size. Each table's posterior will be judged from {@code draws} values. */
    public static SimulationEngine drawTables(TableModel model, TableDraws sampling, int draws, Context context) {
        return new SimulationEngine(model, sampling, TableSample.plain(model, sampling, context), draws, context);
    }

    @Override
    public TableValues spread(StudySize sizes, Measure measure) {
        String stage = "Simulating " + Prose.count(sizes.total(), "subject");
        List<FutureTable> tables = batches.stream().flatMap(List::stream).toList();
        List<Optional<TableValues.Entry>> entries = Replicates.simulate(
                context,
                stage,
                sampling.derivedSeed(1),
                tables.size(),
                (table, random) -> entry(tables.get(table).counts(model, sizes), measure, random));
        List<TableValues> values = new ArrayList<>();
        int start = 0;
        for (List<FutureTable> batch : batches) {
            values.add(TableValues.of(entries.subList(start, start + batch.size()).stream()
                    .flatMap(Optional::stream)
                    .toList()));
            start += batch.size();
        }
        TableValues pooled = TableValues.pooled(values);
        if (pooled.batches().size() < 2) {
            throw new UnattainableException("Too few simulated tables fall on the side of 1 that --restrict allows."
                    + " Raise --tables, or use --engine exact.");
        }
        return pooled;
    }

    @Override
    public BatchedValue worstInRegion(StudySize sizes, Measure measure, double region) {
        TableValues values = spread(sizes, measure);
        return new BatchedValue(
                values.worstInRegion(region),
                values.batches().stream()
                        .map(batch -> batch.worstInRegion(region))
                        .toList());
    }

    /** No sample would hold the worst table, so it is found exactly and only its posterior is simulated. */
    @Override
    public BatchedValue worst(StudySize sizes, Measure measure) {
        double[] counts = WorstTable.find(model, sizes, measure).counts();
        List<Double> values = Replicates.simulate(
                context,
                "Simulating the worst table",
                sampling.derivedSeed(1),
                TableSample.BATCHES,
                (batch, random) -> entry(counts, measure, random).orElseThrow().value());
        return new BatchedValue(
                values.stream().mapToDouble(value -> value).average().orElseThrow(), values);
    }

    /** Under a restriction the other side's draws are dropped, and the table is weighted by the share that is kept. */
    private Optional<TableValues.Entry> entry(double[] counts, Measure measure, UniformRandomProvider random) {
        double[] all = new OddsRatioSampler(model.shapes(counts, 1), model.shapes(counts, -1), random)
                .draws(draws, model.scale());
        double one = model.scale().fromLog(0);
        boolean above = model.restriction() == Restriction.ABOVE_ONE;
        double[] kept = model.restriction() == Restriction.NONE
                ? all
                : Arrays.stream(all).filter(draw -> (draw > one) == above).toArray();
        if (kept.length < 2) {
            return Optional.empty();
        }
        return Optional.of(new TableValues.Entry(
                measure.of(SortedDraws.of(kept)), Math.log((double) kept.length / draws), model.logChance(counts)));
    }
}
