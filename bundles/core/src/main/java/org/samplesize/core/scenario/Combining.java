package org.samplesize.core.scenario;

import java.util.List;

/**
 * How a calculation's values make its scenarios, where that is not simply every combination.
 *
 * @param together groups of options that vary in step: the first values of a group go together, and then its second
 * @param skipsInapplicable whether a combination that the method refuses is left out, and does not stop the whole grid
 */
public record Combining(List<List<String>> together, boolean skipsInapplicable) {
    public static final Combining ALL = new Combining(List.of(), /* skipsInapplicable= */ false);

    /** The option and those that vary in step with it. */
    List<String> groupOf(String option) {
        return together.stream()
                .filter(group -> group.contains(option))
                .findFirst()
                .orElse(List.of(option));
    }
}
