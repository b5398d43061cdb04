package org.samplesize.method.oddsratio.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.power.StudySize;

/**
 * A design with its prior. Its cells fall into groups, each with a Dirichlet prior and a fixed size. The odds ratio, psi, is
 * the product of the cells' probabilities, each to the power of its sign, 1 or -1. In a case-control study the cells 0 to 3
 * are the exposed and unexposed cases, and then the exposed and unexposed controls.
 */
public final class TableModel {
    private static final int[] SIGNS = {1, -1, -1, 1, -1, 1, 1, -1};

    private final SamplingScheme design;
    private final double[] prior;

    /** The analysis prior, from which each posterior is formed. The design prior, above, only predicts the tables. */
    private final double[] analysis;

    private final Scale scale;
    private final Restriction restriction;

    /** The prior has two tables for a gene-environment study, of cases and then controls, and otherwise one. */
    public TableModel(
            SamplingScheme design,
            List<TwoByTwo> prior,
            Optional<TwoByTwo> analysis,
            Scale scale,
            Restriction restriction) {
        if (prior.size() != (design == SamplingScheme.GENE_ENVIRONMENT ? 2 : 1)) {
            throw new IllegalArgumentException(
                    "A " + design.study() + " cannot have " + prior.size() + " prior tables");
        }
        this.design = design;
        this.prior = prior.stream()
                .flatMap(table -> table.cells().stream())
                .mapToDouble(cell -> cell)
                .toArray();
        this.analysis = analysis.map(table ->
                        table.cells().stream().mapToDouble(cell -> cell).toArray())
                .orElse(this.prior);
        this.scale = scale;
        this.restriction = restriction;
    }

    public SamplingScheme design() {
        return design;
    }

    public Scale scale() {
        return scale;
    }

    public Restriction restriction() {
        return restriction;
    }

    public int cells() {
        return prior.length;
    }

    public int groups() {
        return design.hasTwoGroups() ? 2 : 1;
    }

    public int cellsPerGroup() {
        return cells() / groups();
    }

    public double prior(int cell) {
        return prior[cell];
    }

    public double analysisPrior(int cell) {
        return analysis[cell];
    }

    public boolean hasTwoPriors() {
        return !Arrays.equals(prior, analysis);
    }

    public double priorTotal() {
        return Arrays.stream(prior).sum();
    }

    public int sign(int cell) {
        return SIGNS[cell];
    }

    public long size(int group, StudySize sizes) {
        return group == 0 ? sizes.cases() : sizes.controls();
    }

    /**
     * The order below which the odds ratio has finite moments under the design prior. It is the smallest cell with a negative
     * sign.
     */
    public double momentLimit() {
        return Arrays.stream(shapes(prior, new double[cells()], -1)).min().orElseThrow();
    }

    /**
     * The same order for the analysis prior, and so for the posterior of a table whose cells with a negative sign are empty.
     */
    public double analysisMomentLimit() {
        return Arrays.stream(shapes(new double[cells()], -1)).min().orElseThrow();
    }

    /** Whether the power mean of the lengths, of this order, falls to zero as the study grows. */
    public boolean meanLengthVanishes(double norm) {
        return scale == Scale.LOG || restriction == Restriction.BELOW_ONE || momentLimit() > norm;
    }

    /** The analysis prior plus counts, for the cells of one sign. */
    public double[] shapes(double[] counts, int sign) {
        return shapes(analysis, counts, sign);
    }

    private double[] shapes(double[] start, double[] counts, int sign) {
        double[] shapes = new double[cells() / 2];
        int next = 0;
        for (int cell = 0; cell < cells(); cell++) {
            if (SIGNS[cell] == sign) {
                shapes[next++] = start[cell] + counts[cell];
            }
        }
        return shapes;
    }

    /** The posterior after these counts, before any restriction. */
    public OddsRatioPosterior posterior(double[] counts) {
        return OddsRatioPosterior.ofShapes(shapes(counts, 1), shapes(counts, -1));
    }

    /** What is believed before the study, with any restriction. */
    public OddsRatioPosterior belief() {
        double[] none = new double[cells()];
        return restriction
                .cut(OddsRatioPosterior.ofShapes(shapes(prior, none, 1), shapes(prior, none, -1)))
                .orElseThrow();
    }

    /** log E[psi^k | counts] = sum of log Gamma(x + k s) - log Gamma(x), for k below the moment limit. */
    public double logMoment(double[] counts, double k) {
        double sum = 0;
        for (int cell = 0; cell < cells() && k > 0; cell++) {
            double shape = prior[cell] + counts[cell];
            // The gamma functions of k cancel between the two signs.
            sum += SIGNS[cell] > 0 ? -Beta.logBeta(shape, k) : Beta.logBeta(shape - k, k);
        }
        return sum;
    }

    /** The log probability of these counts before the study, up to a constant for given sizes. */
    public double logChance(double[] counts) {
        double sum = 0;
        for (int cell = 0; cell < cells(); cell++) {
            sum += BetaBinomial.logWays(counts[cell], prior[cell]);
        }
        return sum;
    }
}
