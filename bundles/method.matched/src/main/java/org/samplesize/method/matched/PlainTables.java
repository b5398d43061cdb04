package org.samplesize.method.matched;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.Context;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.conditional.SetMembership;
import org.samplesize.method.matched.analysis.Composition;
import org.samplesize.method.matched.analysis.MatchedAnalysis;
import org.samplesize.method.matched.analysis.SetCompositions;

/**
 * Reports what exists only for sets of one case without covariates: the table of their compositions, and the note on Mantel
 * and Haenszel's estimate.
 */
final class PlainTables {

    private static final int MOST_COMPOSITIONS = 100;

    private final ExposureLevels levels;
    private final SetCompositions sets;
    private final MatchedAnalysis analysis;

    PlainTables(SetMembership membership, int[] levelOf, ExposureLevels levels, Context context) {
        this.levels = levels;
        SetCompositions.Builder builder = new SetCompositions.Builder(levels.count());
        for (int set = 0; set < membership.sets(); set++) {
            int[] members = new int[levels.count()];
            membership.members(set).forEach(i -> members[levelOf[i]]++);
            builder.add(
                    levelOf[
                            membership
                                    .members(set)
                                    .filter(membership::isCase)
                                    .findFirst()
                                    .orElseThrow()],
                    members);
        }
        sets = builder.build();
        analysis = new MatchedAnalysis(sets, levels.reference(), context::checkCancelled);
    }

    MatchedAnalysis analysis() {
        return analysis;
    }

    void addTo(Result.Builder result) {
        if (sets.discordant().isEmpty()) {
            return;
        }
        List<Composition> commonest = sets.discordant().stream()
                .sorted(Comparator.comparingLong(Composition::sets).reversed())
                .limit(MOST_COMPOSITIONS)
                .toList();
        String names = IntStream.range(0, levels.count()).mapToObj(levels::name).collect(Collectors.joining(", "));
        result.table(Table.of("discordant-sets", "Discordant sets, by level (" + names + ")", commonest)
                .column("members", "Members at each level", alike -> byLevel(alike::members))
                .column("sets", "Such sets", alike -> Value.of(alike.sets()))
                .column("cases", "Their cases at each level", alike -> byLevel(alike::cases))
                .build());
        if (sets.discordant().size() > MOST_COMPOSITIONS) {
            result.note("The table of discordant sets shows the commonest " + MOST_COMPOSITIONS + " of "
                    + Prose.whole(sets.discordant().size()) + " kinds. The tests and estimates use all.");
        }
        if (levels.count() > 2 || sets.mostControls() > 1) {
            result.note(mantelHaenszelNote());
        }
    }

    /**
     * Says which Mantel-Haenszel estimator was used. Pairs with two levels need no such note, since all the usual ones then
     * agree.
     */
    private String mantelHaenszelNote() {
        boolean usualEstimate = levels.count() == 2 && sets.fewestControls() == sets.mostControls();
        return "The Mantel-Haenszel odds ratio is Sinha and Mukherjee's estimator, R / S: R counts the reference-level"
                + " controls of cases at the level, and S the reverse. "
                + (usualEstimate
                        ? "It equals that of R's mantelhaen.test here. "
                        : "R's mantelhaen.test divides each set by its number of members at the two levels, and so can differ. ")
                + "The variance of its logarithm is the sum of m m0 over those sets, divided by R S, where a set has m members"
                + " at the level and m0 at the reference. It is not that of Robins, Breslow and Greenland.";
    }

    private Value byLevel(IntToLongFunction count) {
        return new Value.Sequence(IntStream.range(0, levels.count())
                .mapToObj(level -> Value.of(count.applyAsLong(level)))
                .toList());
    }
}
