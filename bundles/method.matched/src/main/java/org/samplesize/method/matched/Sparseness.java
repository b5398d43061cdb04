package org.samplesize.method.matched;

import java.util.Optional;
import org.samplesize.method.matched.power.Population;

/** Where large-sample formulas were found to stray from simulation. */
final class Sparseness {
    private static final int FEW_SETS = 50;
    private static final int FEW_SUBJECTS = 10;
    /** With many controls in a set, a level can have subjects enough and still hardly a case. */
    private static final int FEW_CASES = 3;

    private Sparseness() {}

    /** What is too thin in this study, as a clause. */
    static Optional<String> of(Population population, long sets) {
        if (sets < FEW_SETS) {
            return Optional.of("There are fewer than " + FEW_SETS + " sets");
        }
        for (int level = 0; level < population.levels(); level++) {
            if (sets * population.members(level) < FEW_SUBJECTS) {
                return Optional.of("Fewer than " + FEW_SUBJECTS + " subjects are expected at level " + level);
            }
            if (sets * population.caseShare(level) < FEW_CASES) {
                return Optional.of("Fewer than " + FEW_CASES + " cases are expected at level " + level);
            }
        }
        return Optional.empty();
    }
}
