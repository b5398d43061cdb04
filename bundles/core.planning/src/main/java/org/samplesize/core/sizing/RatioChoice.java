package org.samplesize.core.sizing;

import java.util.Locale;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.RatioProfile;
import org.samplesize.core.power.StudySize;

/**
 * How the ratio of two groups was chosen, and what a result says of that.
 *
 * @param isCutShort whether the cost was still falling at the most extreme ratio that the search was allowed
 */
public record RatioChoice(RatioProfile profile, Optimum optimum, boolean isCutShort) {
    /** A choice among the ratios of a profile, and no others. */
    public static RatioChoice within(RatioProfile profile, Optimum optimum) {
        return new RatioChoice(profile, optimum, profile.isAtEdge());
    }

    Sentence sentence(StudySize size, Prices prices) {
        GroupNames names = prices.names();
        String choice = hasEmptyGroup(size)
                ? "The split between " + names.first().plural() + " and "
                        + names.second().plural()
                : "The ratio of " + Prose.number(size.ratio()) + " "
                        + names.ratioHeading().toLowerCase(Locale.ROOT);
        return prices.choice(choice + " was chosen", isCutShort ? Optimum.NEAR : optimum);
    }

    void report(Result.Builder result, StudySize size, Prices prices) {
        String heading = prices.names().ratioHeading();
        String best = prices.areGiven() ? "Cheapest ratio" : "Ratio with the fewest subjects";
        double ratio = size.ratio();
        result.section(heading)
                .value("ratio", optimum == Optimum.PROVEN ? best : "Ratio chosen", finite(ratio))
                .value("ratio-lowest", "Lowest ratio within 1% of the best", finite(Math.min(ratio, profile.lowest())))
                .value(
                        "ratio-highest",
                        "Highest ratio within 1% of the best",
                        finite(Math.max(ratio, profile.highest())));
        RatioTable others = new RatioTable(prices, profile.costs());
        Curve curve = others.curve(Curve.Axis.logarithmic(heading));
        result.table(others.beforeRounding()).curve(hasEmptyGroup(size) ? curve : curve.withAnswer(others.point(size)));
        if (isCutShort) {
            result.warning("The best ratio lies at the end of those tried; a more extreme one may be better still.");
        }
    }

    private static boolean hasEmptyGroup(StudySize size) {
        return size.first() == 0 || size.second() == 0;
    }

    private static Value finite(double ratio) {
        return Double.isFinite(ratio) ? Value.of(ratio) : Value.none("no limit");
    }
}
