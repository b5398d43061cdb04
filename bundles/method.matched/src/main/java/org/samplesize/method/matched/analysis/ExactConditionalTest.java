package org.samplesize.method.matched.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.samplesize.core.conditional.SetMembership;
import org.samplesize.core.counts.AcceptedCounts;
import org.samplesize.core.counts.CountDistribution;

/**
 * The exact test of no association between a binary exposure and the disease. Given each set's numbers of cases and of exposed
 * members, its exposed cases are a hypergeometric count. For pairs, this is the exact McNemar test.
 */
public final class ExactConditionalTest {

    /** The test is left out if the discordant sets have more subjects than this, since it would take too long. */
    private static final int MOST_SUBJECTS = 100_000;

    /** Smaller chances are left out. The product of two that are kept is still a normal double. */
    private static final double NEGLIGIBLE = 1e-150;

    private record MakeUp(int members, int exposed) {}

    private ExactConditionalTest() {}

    /** The two-sided p-value. It is empty if the discordant sets have too many subjects. */
    public static Optional<Double> pValue(SetMembership membership, IntPredicate isExposed) {
        // The exposed cases of all one-case sets with the same make-up are one binomial count. The map is sorted, so
        // that the order of the file's rows does not change how those counts are added up.
        Map<MakeUp, Long> withOneCase =
                new TreeMap<>(Comparator.comparingInt(MakeUp::members).thenComparingInt(MakeUp::exposed));
        List<CountDistribution> parts = new ArrayList<>();
        long exposedCases = 0;
        long subjects = 0;
        for (int set = 0; set < membership.sets() && subjects <= MOST_SUBJECTS; set++) {
            int members = membership.size(set);
            int exposed = (int) membership.members(set).filter(isExposed).count();
            if (exposed == 0 || exposed == members) {
                continue;
            }
            subjects += members;
            exposedCases += membership
                    .members(set)
                    .filter(isExposed)
                    .filter(membership::isCase)
                    .count();
            if (membership.cases(set) == 1) {
                withOneCase.merge(new MakeUp(members, exposed), 1L, Long::sum);
            } else {
                parts.add(CountDistribution.hypergeometric(members, exposed, membership.cases(set)));
            }
        }
        if (subjects > MOST_SUBJECTS) {
            return Optional.empty();
        }
        withOneCase.forEach((makeUp, sets) -> parts.add(CountDistribution.binomial(
                sets,
                (double) makeUp.exposed() / makeUp.members(),
                (double) (makeUp.members() - makeUp.exposed()) / makeUp.members())));
        return Optional.of(AcceptedCounts.twoSidedP(CountDistribution.massesOfSum(parts, NEGLIGIBLE), exposedCases));
    }
}
