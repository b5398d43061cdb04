package org.samplesize.core.power;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;
import org.samplesize.core.counts.AveragedChance;
import org.samplesize.core.design.SimulatedPower;

/**
 * The chance that the planned test rejects.
 *
 * @param runs the studies simulated, or 0 for a sum over every outcome
 * @param standardError that of the simulation, or 0 for a sum
 */
record RealPower(double chance, long runs, double standardError) {
    static RealPower summed(double chance) {
        return new RealPower(Math.max(0, Math.min(1, chance)), 0, 0);
    }

    /** Computes a sum, which has a standard error if it is an average over drawn studies. */
    static RealPower of(ExactSum sum) {
        if (!(sum.chance() instanceof AveragedChance averaged)) {
            return summed(sum.chance().getAsDouble());
        }
        StatisticalSummary studies = averaged.studies().get();
        return new RealPower(
                Math.min(1, studies.getMean()), studies.getN(), Math.sqrt(studies.getVariance() / studies.getN()));
    }

    static RealPower counted(long rejections, long runs) {
        return new RealPower((double) rejections / runs, runs, new SimulatedPower(rejections, runs).standardError());
    }

    boolean isSimulated() {
        return runs > 0;
    }

    /** The figure for a sentence: "80.5%", or "80.5% (standard error 0.4%)". */
    String withError() {
        return percent() + (isSimulated() ? " (standard error " + Prose.percent(standardError) + ")" : "");
    }

    /** How the figure was found, for a label: "exact". */
    String basis() {
        return isSimulated() ? "simulated, standard error " + Prose.percent(standardError) : "exact";
    }

    SimulatedPower asSimulation() {
        return new SimulatedPower(Math.round(chance * runs), runs);
    }

    Value value() {
        return isUnanimous() ? Value.of(chance, percent()) : Value.probability(chance);
    }

    /** Whether every simulated study gave the same verdict. Such a simulation cannot show "under 0.0001%" or "over 99.9999%". */
    private boolean isUnanimous() {
        return isSimulated() && (chance == 0 || chance == 1);
    }

    String percent() {
        if (isUnanimous()) {
            return chance == 0 ? "0%" : "100%";
        }
        return chance < 1e-4 && chance > 0 ? fraction() : Prose.percent(chance);
    }

    /** A simulated level is known to a few percent of itself, so it keeps two digits. */
    String fraction() {
        return Prose.number(isSimulated() ? new BigDecimal(chance, new MathContext(2)).doubleValue() : chance);
    }
}
