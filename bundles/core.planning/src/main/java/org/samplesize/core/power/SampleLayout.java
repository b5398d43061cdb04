package org.samplesize.core.power;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Unknowns;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.core.sizing.SampleSizing;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.core.sizing.Sizing;

/** One sample, whose cases fall as they may. */
final class SampleLayout extends Layout {
    static final Parameter<Long> TOTAL = Options.TOTAL;

    private static final Parameter<PowerOptions.SolveChoice> SOLVE = PowerOptions.solve(TOTAL.option());

    @Override
    SharedOptions ownOptions() {
        return new SharedOptions(
                List.of(TOTAL, SOLVE, Dropout.DROPOUT),
                List.of(Rule.requiredWhen(TOTAL, SOLVE.isGiven()), Unknowns.rule(POWER, List.of(TOTAL), SOLVE)));
    }

    @Override
    public Condition findsSize() {
        return TOTAL.isLeftOut();
    }

    @Override
    List<Parameter<?>> sizeOptions() {
        return List.of(TOTAL, SOLVE);
    }

    @Override
    SizeRequest read(Inputs inputs) {
        return new Sample(SampleSizing.SUBJECTS, inputs.find(TOTAL), Enrolment.read(inputs));
    }

    /** A sample of subjects, or of cases alone. The total is empty if it is to be found. */
    record Sample(GroupNames.Group counted, Optional<Long> total, Enrolment enrolment) implements SizeRequest {
        @Override
        public Optional<Sizing> given() {
            return total.map(size -> SampleSizing.given(counted, size, enrolment));
        }

        @Override
        public Sizing solve(PowerTarget target) {
            LastingSize found = target.lasting(SizePath.atRatio(0, LIMIT), 2, target.units(0))
                    .orElseThrow(() -> new UnattainableException("The target needs more than " + Prose.whole(LIMIT)
                            + " subjects, which is this method's limit. Try a less demanding target."));
            return SampleSizing.found(counted, found, enrolment);
        }
    }
}
