package org.samplesize.method.oddsratio.engine;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.oddsratio.model.TableModel;

/**
 * The boundary of the region of tables whose log probability is at least {@code logChance}, with counts taken as real
 * numbers. With every prior cell above 1 the region is convex, and each direction from the most probable table, in log
 * counts, meets the edge once.
 */
final class RegionEdge {
    /** At this distance from the most probable table, in log counts, some cell is as good as empty. */
    private static final double FURTHEST = 60;

    private final TableModel model;
    private final StudySize sizes;
    private final double logChance;

    RegionEdge(TableModel model, StudySize sizes, double logChance) {
        this.model = model;
        this.sizes = sizes;
        this.logChance = logChance;
    }

    /**
     * The largest value of the measure along the edge. The search starts where a length is longest: towards the largest odds
     * ratio or, on the log scale, towards each empty cell in turn.
     */
    double worst(Measure measure) {
        ObjectiveFunction value = new ObjectiveFunction(
                direction -> measure.of(model.posterior(edge(direction)).on(model.scale())));
        int starts = model.scale() == Scale.RATIO ? 1 : model.cells();
        double worst = Double.NEGATIVE_INFINITY;
        for (int start = 0; start < starts; start++) {
            double[] direction = new double[model.cells()];
            for (int cell = 0; cell < direction.length; cell++) {
                direction[cell] = starts == 1 ? model.sign(cell) / model.prior(cell) : cell == start ? -1 : 0;
            }
            SimplexOptimizer optimizer = new SimplexOptimizer(new SimpleValueChecker(-1, 1e-7, 2000));
            NelderMeadSimplex simplex = new NelderMeadSimplex(direction.length, 0.3);
            double found = optimizer
                    .optimize(value, GoalType.MAXIMIZE, new InitialGuess(unit(direction)), simplex, MaxEval.unlimited())
                    .getValue();
            worst = Math.max(worst, found);
        }
        return worst;
    }

    private double[] edge(double[] direction) {
        double[] unit = unit(direction);
        DoubleUnaryOperator excess = distance -> model.logChance(table(unit, distance)) - logChance;
        if (excess.applyAsDouble(0) <= 0) {
            return table(unit, 0);
        } else if (excess.applyAsDouble(FURTHEST) >= 0) {
            return table(unit, FURTHEST);
        }
        return table(unit, new BrentSolver(1e-9).solve(500, excess::applyAsDouble, 0, FURTHEST, 1));
    }

    /**
     * The table at a distance, in log counts, from the most probable one, whose counts are nearly in proportion to the prior
     * cells less 1.
     */
    private double[] table(double[] direction, double distance) {
        double[] counts = new double[model.cells()];
        double[] totals = new double[model.groups()];
        for (int cell = 0; cell < counts.length; cell++) {
            counts[cell] = (model.prior(cell) - 1) * Math.exp(distance * direction[cell]);
            totals[cell / model.cellsPerGroup()] += counts[cell];
        }
        for (int cell = 0; cell < counts.length; cell++) {
            int group = cell / model.cellsPerGroup();
            counts[cell] *= model.size(group, sizes) / totals[group];
        }
        return counts;
    }

    private static double[] unit(double[] direction) {
        double norm = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum()) + Double.MIN_NORMAL;
        return Arrays.stream(direction).map(x -> x / norm).toArray();
    }
}
