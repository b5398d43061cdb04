package org.samplesize.method.oddsratio;

import static org.samplesize.method.oddsratio.Methods.RUN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Posterior;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.oddsratio.model.IntervalTarget;
import org.samplesize.method.oddsratio.model.TableModel;

/** Each criterion from its definition, over a list of every table. It shares only the posterior with the engines. */
final class BruteForce {
    private record Row(double probability, Posterior posterior) {}

    private final List<Row> rows = new ArrayList<>();
    private final IntervalTarget target;
    private final TableModel model;
    private final long total;

    BruteForce(String options) {
        IntervalRequest request = IntervalRequest.from(RUN.inputs(options));
        StudySize sizes = request.givenSizes().orElseThrow();
        target = request.target();
        model = request.model();
        total = sizes.total();
        list(new double[model.cells()], 0, sizes.cases(), sizes.controls(), 1);
        double sum = rows.stream().mapToDouble(Row::probability).sum();
        rows.replaceAll(row -> new Row(row.probability() / sum, row.posterior()));
    }

    /** A Dirichlet-multinomial is a chain of beta-binomials. */
    private void list(double[] counts, int cell, long left, long nextGroup, double probability) {
        if (cell == counts.length) {
            OddsRatioPosterior posterior = model.posterior(counts);
            double weight = probability * model.restriction().mass(posterior);
            model.restriction().cut(posterior).ifPresent(cut -> rows.add(new Row(weight, cut.on(model.scale()))));
            return;
        }
        int end = (cell / model.cellsPerGroup() + 1) * model.cellsPerGroup();
        if (cell == end - 1) {
            counts[cell] = left;
            list(counts, cell + 1, nextGroup, 0, probability);
            return;
        }
        BetaBinomial law = new BetaBinomial(
                left,
                model.prior(cell),
                IntStream.range(cell + 1, end).mapToDouble(model::prior).sum());
        for (long count = 0; count <= left; count++) {
            counts[cell] = count;
            list(counts, cell + 1, left - count, nextGroup, probability * law.probability(count));
        }
    }

    double achieved() {
        double k = target.norm();
        ToDoubleFunction<Posterior> length =
                p -> p.interval(target.level(), target.kind()).length();
        ToDoubleFunction<Posterior> coverage = p -> p.coverage(target.length().orElseThrow(), target.kind());
        double twoZ = 2 * Normal.central(target.level());
        return switch (target.criterion()) {
            case ALC -> Math.pow(mean(p -> Math.pow(length.applyAsDouble(p), k)), 1 / k);
            case ACC -> Math.pow(mean(p -> Math.pow(coverage.applyAsDouble(p), k)), 1 / k);
            case MLC -> median(length);
            case MCC -> -median(p -> -coverage.applyAsDouble(p));
            case MWOC -> largest(length, target.share().orElseThrow());
            case WOC -> largest(length, 2);
            case PGT1 -> twoZ * Math.sqrt(largest(Posterior::variance, 2));
            case PGT2 -> twoZ * Math.sqrt(mean(Posterior::variance));
            case ASSURANCE ->
                mean(p -> length.applyAsDouble(p) <= target.length().orElseThrow() ? 1 : 0);
            case UTILITY ->
                mean(p -> p.gain(target.losses().perWidth(), target.kind()))
                        - target.losses().perSubject() * total;
        };
    }

    private double mean(ToDoubleFunction<Posterior> value) {
        return rows.stream()
                .mapToDouble(row -> row.probability() * value.applyAsDouble(row.posterior()))
                .sum();
    }

    private double median(ToDoubleFunction<Posterior> value) {
        NavigableMap<Double, Double> mass = new TreeMap<>();
        rows.forEach(row -> mass.merge(value.applyAsDouble(row.posterior()), row.probability(), Double::sum));
        double sum = 0;
        while (sum + mass.firstEntry().getValue() < 0.5) {
            sum += mass.pollFirstEntry().getValue();
        }
        return mass.firstKey();
    }

    private double largest(ToDoubleFunction<Posterior> value, double region) {
        rows.sort(Comparator.comparingDouble(row -> -row.probability()));
        double sum = 0;
        double last = 0;
        double largest = 0;
        for (Row row : rows) {
            if (sum >= region && row.probability() < last * (1 - 1e-9)) {
                break;
            }
            sum += row.probability();
            last = row.probability();
            largest = Math.max(largest, value.applyAsDouble(row.posterior()));
        }
        return largest;
    }
}
