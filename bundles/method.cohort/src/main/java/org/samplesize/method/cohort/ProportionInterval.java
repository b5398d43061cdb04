package org.samplesize.method.cohort;

import org.samplesize.api.input.Choice;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.BetaPosterior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.power.Trial;

/**
 * The confidence intervals for one proportion, in rising order of how well they keep their coverage. A result that finds the
 * coverage too low advises the next one.
 */
enum ProportionInterval implements Choice {
    WALD("Wald", "the estimate, plus and minus z standard errors"),
    WILSON("Wilson", "Wilson's score interval, which covers better when cases are few"),
    EXACT("exact", "Clopper and Pearson's, from the binomial tails");

    /** With more positives and negatives than this, a continuity correction gives the exact interval's length to seven digits. */
    private static final double NEARLY_NORMAL = 1e7;

    private final String label;
    private final String help;

    ProportionInterval(String label, String help) {
        this.label = label;
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String label() {
        return label;
    }

    /**
     * The interval for an observed share among so many independent subjects, who need not be whole and may be infinitely
     * many.
     */
    Interval around(double share, double subjects, double level) {
        double z = Normal.central(level);
        double variance = share * (1 - share) / subjects;
        if (this == WILSON) {
            double pull = z * z / subjects;
            double centre = (share + pull / 2) / (1 + pull);
            double half = z * Math.sqrt(variance + pull / (4 * subjects)) / (1 + pull);
            // Rounding would otherwise leave an end just inside a share of 0 or 1.
            return new Interval(Math.min(share, centre - half), Math.max(share, centre + half));
        } else if (this == EXACT
                && Double.isFinite(subjects)
                && Math.min(share, 1 - share) * subjects < NEARLY_NORMAL) {
            return new Interval(exactLower(share, subjects, level), 1 - exactLower(1 - share, subjects, level));
        }
        double half = z * Math.sqrt(variance) + (this == EXACT ? 0.5 / subjects : 0);
        return new Interval(share - half, share + half);
    }

    /** The cost of one interval among so many positives or negatives, whichever are fewer, in the units of {@link Trial}. */
    double work(double fewer) {
        return this == EXACT ? 20_000 + 300 * Math.sqrt(fewer) : 100;
    }

    private static double exactLower(double share, double subjects, double level) {
        return share == 0
                ? 0
                : BetaPosterior.of(share * subjects, (1 - share) * subjects + 1).quantile((1 - level) / 2);
    }
}
