package org.samplesize.core.sizing;

import java.util.Optional;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.Inputs;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.LastingSize;

/**
 * What the user's options say of two groups.
 *
 * @param first the size of the first group, if it was given
 * @param second the size of the second group, if it was given
 * @param ratio the second group over the first, if it applies and is not to be chosen
 */
public record GroupRequest(
        GroupNames names,
        Sought sought,
        Optional<Long> first,
        Optional<Long> second,
        Optional<Double> ratio,
        Prices prices,
        Enrolment enrolment) {
    /** Which of the sizes the user asks for. */
    public enum Sought {
        BOTH,
        SECOND,
        NEITHER
    }

    /** Reads the options by their names, since each method gives them limits of its own. */
    public static GroupRequest read(GroupNames names, Inputs inputs) {
        Optional<Long> first = whole(inputs, names.first().key());
        Sought sought = first.isPresent() || whole(inputs, "total").isPresent() ? Sought.NEITHER : Sought.BOTH;
        return new GroupRequest(
                names,
                PowerOptions.solvesFor(names.second().key()).holds(inputs) ? Sought.SECOND : sought,
                first,
                whole(inputs, names.second().key()),
                CaseControlOptions.fixedRatio(inputs),
                Prices.read(names, inputs),
                Enrolment.read(inputs));
    }

    /** The study, if the user fixed both groups. */
    public Optional<StudySize> given() {
        if (first.isEmpty()) {
            return Optional.empty();
        } else if (second.isPresent()) {
            return Optional.of(new StudySize(first.get(), second.get()));
        }
        return ratio.map(fixed -> StudySize.atRatio(first.get(), fixed));
    }

    /** A study that was given, or was found without a search for the lasting size. */
    public GroupSizing sized(StudySize size) {
        return new GroupSizing(this, size, Optional.empty(), Optional.empty());
    }

    /** The study that a search found on a path, with any smaller one that also meets the target. */
    public GroupSizing sized(LastingSize found, SizePath path) {
        return new GroupSizing(
                this,
                path.at(found.size()),
                Optional.empty(),
                found.smaller().stream().mapToObj(path::at).findFirst());
    }

    private static Optional<Long> whole(Inputs inputs, String name) {
        for (Input<?> input : inputs.all()) {
            if (input.given() && input.parameter().name().equals(name) && input.value() instanceof Long number) {
                return Optional.of(number);
            }
        }
        return Optional.empty();
    }
}
