package org.samplesize.core.sizing;

import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.StudySize;

/**
 * What a subject of each group costs, and what a result says of that.
 *
 * @param areGiven whether the user gave a cost. If not, every subject costs 1, and the cost of a study is its size
 */
public record Prices(GroupNames names, Costs each, boolean areGiven) {
    public static Prices read(GroupNames names, Inputs inputs) {
        return new Prices(names, names.costs(inputs), names.hasCosts(inputs));
    }

    public double of(StudySize size) {
        return each.of((double) size.first(), (double) size.second());
    }

    /** Whether one study is cheaper by more than rounding error: in doubles, three subjects at 0.1 cost more than one at 0.3. */
    boolean isCheaper(StudySize one, StudySize other) {
        return of(one) < of(other) * (1 - 1e-15);
    }

    /** What an optimal ratio was chosen to do: "minimise the cost, at 4 for a case and 1 for a control". */
    public String aim(Optimum optimum) {
        String measure = areGiven ? "the cost" : "the total";
        String prices = ", at " + Prose.number(each.perCase()) + " for "
                + Prose.withArticle(names.first().singular()) + " and " + Prose.number(each.perControl()) + " for "
                + Prose.withArticle(names.second().singular());
        return (optimum == Optimum.PROVEN ? "minimise " + measure : "keep " + measure + " low")
                + (areGiven ? prices : "");
    }

    /** The protocol's sentence on a ratio that was chosen. The opening words are followed by "to minimise" or the like. */
    public Sentence choice(String opening, Optimum optimum) {
        return Sentence.allowance(opening + " to " + aim(optimum) + ".")
                .stating(names.ratio(), names.firstCost(), names.secondCost());
    }

    /** Adds {@code cost} if the user gave costs, or if it was by the cost that the ratio was chosen. */
    public void report(Result.Builder result, StudySize size, Enrolment enrolment, Optional<Optimum> choice) {
        if (areGiven) {
            result.section("Cost")
                    .value(
                            "cost",
                            enrolment.losesSome() ? "Cost of the subjects analysed" : "Cost of these subjects",
                            Value.of(of(size)));
        } else if (choice.isPresent()) {
            result.told("cost", "Cost", Value.of(of(size)));
        }
    }
}
