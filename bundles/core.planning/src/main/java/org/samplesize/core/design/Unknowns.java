package org.samplesize.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Unknown;

/** What a method with the usual size options can solve for. */
public final class Unknowns {
    private Unknowns() {}

    /**
     * The rule that tells a form what can be solved for: the size, what a size achieves, and each choice of {@code
     * --solve}.
     *
     * @param achievement what a given size achieves, as the form names it: "The power"
     * @param sizes the options that are left out to find the size
     * @param study the options that fix a study, in the order in which they are tried
     * @param solvable holds where the second group's size can be sought
     */
    public static Rule rule(
            String achievement,
            List<? extends Parameter<?>> sizes,
            List<? extends Parameter<?>> study,
            Parameter<? extends Choice> solve,
            Condition solvable) {
        List<Unknown> all = new ArrayList<>(List.of(
                Unknown.of(
                        "The size",
                        Stream.<Parameter<?>>concat(sizes.stream(), Stream.of(solve))
                                .toList()),
                Unknown.of(achievement, List.of(solve)).ofSize(study)));
        for (String word : solve.type().words()) {
            all.add(
                    word.equals("effect")
                            ? Unknown.of("The detectable effect", List.of()).with(solve, word)
                            : Unknown.of("The " + word + " alone", sizes.subList(1, sizes.size()))
                                    .with(solve, word)
                                    .when(solvable));
        }
        return Rule.unknowns(all);
    }

    /** The same rule, for a method whose size options alone fix a study, and in which every choice is always possible. */
    public static Rule rule(String achievement, List<? extends Parameter<?>> sizes, Parameter<? extends Choice> solve) {
        return rule(achievement, sizes, sizes, solve, Condition.of("always", inputs -> true));
    }
}
