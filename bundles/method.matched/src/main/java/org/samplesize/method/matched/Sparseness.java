package org.samplesize.method.matched;

import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.method.matched.power.Population;

/** Where large-sample formulas were found to stray from simulation. */
final class Sparseness {
    private static final int FEW_SETS = 50;
    private static final int FEW_SUBJECTS = 10;

    private Sparseness() {}

    /** What is too thin in this study, as a clause. */
    static Optional<String> of(Population population, long sets) {
        if (sets < FEW_SETS) {
            return Optional.of("There are fewer than " + FEW_SETS + " sets");
        }
        return IntStream.range(0, population.levels())
                .filter(level -> sets * population.members(level) < FEW_SUBJECTS)
                .mapToObj(level -> "Fewer than " + FEW_SUBJECTS + " subjects are expected at level " + level)
                .findFirst();
    }
}
