package org.samplesize.method.oddsratio.exact;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.samplesize.api.Context;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.oddsratio.engine.BatchedValue;
import org.samplesize.method.oddsratio.engine.Measure;
import org.samplesize.method.oddsratio.engine.Spread;
import org.samplesize.method.oddsratio.engine.TableEngine;
import org.samplesize.method.oddsratio.engine.WorstTable;
import org.samplesize.method.oddsratio.model.Restriction;
import org.samplesize.method.oddsratio.model.SamplingScheme;
import org.samplesize.method.oddsratio.model.TableModel;

/** The sum over every table of an unrestricted case-control study. Its cost grows as the square of log n. */
public final class ExactEngine implements TableEngine {
    /**
     * An interval's length grows at most as the observed odds to this power: the odds ratio grows as the odds, and its
     * relative error as their root.
     */
    private static final double GROWTH = 1.5;

    private final TableModel model;
    private final Context context;

    public ExactEngine(TableModel model, Context context) {
        if (!serves(model)) {
            throw new IllegalArgumentException("The exact sum is for unrestricted case-control studies");
        }
        this.model = model;
        this.context = context;
    }

    public static boolean serves(TableModel model) {
        return model.design() == SamplingScheme.CASE_CONTROL && model.restriction() == Restriction.NONE;
    }

    /** Whether a probability is summed over each count of some group. In larger groups it is an integral. */
    public static boolean listsCounts(StudySize sizes) {
        return Math.min(sizes.cases(), sizes.controls()) <= Margin.MOST_WHOLE;
    }

    @Override
    public Spread spread(StudySize sizes, Measure measure) {
        return new Spread() {
            @Override
            public double logMean(DoubleUnaryOperator logTerm) {
                double growth = GROWTH * Math.max(0, measure.power());
                Margin.Tails tails = model.hasTwoPriors() && growth > 0 ? Margin.Tails.KEPT : Margin.Tails.TRIMMED;
                return surface(sizes, measure, distribution -> Margin.forMean(distribution, growth, tails))
                        .logMean(logTerm);
            }

            @Override
            public double probabilityAtMost(double value) {
                return surface(sizes, measure, Margin::forSets).probabilityAtMost(value);
            }

            @Override
            public double median() {
                return surface(sizes, measure, Margin::forSets).median();
            }
        };
    }

    @Override
    public BatchedValue worstInRegion(StudySize sizes, Measure measure, double region) {
        List<BetaBinomial> groups = List.of(cases(sizes), controls(sizes));
        List<Margin> margins = Replicates.map(context, groups.size(), group -> Margin.forSets(groups.get(group)));
        Region likely = new Region(margins.get(0), margins.get(1), region);
        return BatchedValue.exact(
                Surface.around(likely, model, measure, context).worstIn(likely));
    }

    @Override
    public BatchedValue worst(StudySize sizes, Measure measure) {
        return BatchedValue.exact(WorstTable.find(model, sizes, measure).value());
    }

    private Surface surface(StudySize sizes, Measure measure, Function<BetaBinomial, Margin> margin) {
        return Surface.compute(model, margin.apply(cases(sizes)), margin.apply(controls(sizes)), measure, context);
    }

    private BetaBinomial cases(StudySize sizes) {
        return new BetaBinomial(sizes.cases(), model.prior(0), model.prior(1));
    }

    private BetaBinomial controls(StudySize sizes) {
        return new BetaBinomial(sizes.controls(), model.prior(2), model.prior(3));
    }
}
