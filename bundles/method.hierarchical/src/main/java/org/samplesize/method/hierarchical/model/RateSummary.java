package org.samplesize.method.hierarchical.model;

import org.apache.commons.math3.util.KthSelector;
import org.samplesize.api.input.Choice;

/**
 * What the interval is for: a summary of the study's own cluster rates, or the mean of the distribution that they come from.
 */
public enum RateSummary implements Choice {
    MEAN("mean of the cluster rates"),
    MEDIAN("median of the cluster rates"),
    MIN("lowest of the cluster rates"),
    MAX("highest of the cluster rates"),
    RANGE("range of the cluster rates"),
    DIFFERENCE("difference between the two rates"),
    POPULATION_MEAN("mean rate of the population of clusters");

    private static final KthSelector SELECTOR = new KthSelector();

    private final String noun;

    RateSummary(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return "the " + noun;
    }

    /** The noun in full, for a sentence that may be read alone. */
    public String ofOwnClusters() {
        return noun().replace("the cluster rates", "the rates of the study's own clusters");
    }

    @Override
    public String label() {
        return switch (this) {
            case MIN -> "lowest";
            case MAX -> "highest";
            case POPULATION_MEAN -> "population mean";
            default -> word();
        };
    }

    @Override
    public String help() {
        return switch (this) {
            case RANGE -> "the highest rate less the lowest";
            case DIFFERENCE -> "the first rate less the second, for two clusters with their own priors";
            case MEAN -> "the mean of the rates of the study's own clusters";
            case POPULATION_MEAN -> "the mean rate of all clusters that might have taken part, as for a prevalence";
            default -> noun();
        };
    }

    /** Whether it rests on one or two clusters however many there are, so that more need not shorten its interval. */
    public boolean isExtreme() {
        return this == MIN || this == MAX || this == RANGE;
    }

    public int fewestClusters() {
        return this == RANGE ? 2 : 1;
    }

    /**
     * The summary of these rates, which it may reorder. It is not defined for the population's mean, which the rates do not
     * fix.
     */
    public double of(double[] rates) {
        if (this == DIFFERENCE) {
            return rates[0] - rates[1];
        } else if (this == MEDIAN) {
            int middle = rates.length / 2;
            double upper = SELECTOR.select(rates, null, middle);
            return rates.length % 2 == 1 ? upper : (upper + highest(rates, middle)) / 2;
        } else if (this == MEAN) {
            double sum = 0;
            for (double rate : rates) {
                sum += rate;
            }
            return sum / rates.length;
        }
        return this == MIN ? lowest(rates) : highest(rates, rates.length) - (this == RANGE ? lowest(rates) : 0);
    }

    // The next two methods compare bits for speed: rates are never negative, so their bits sort as they do, and whole
    // numbers compare without a branch.
    private static double lowest(double[] rates) {
        long bits = Long.MAX_VALUE;
        for (double rate : rates) {
            bits = Math.min(bits, Double.doubleToRawLongBits(rate));
        }
        return Double.longBitsToDouble(bits);
    }

    private static double highest(double[] rates, int count) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits = Math.max(bits, Double.doubleToRawLongBits(rates[i]));
        }
        return Double.longBitsToDouble(bits);
    }
}
