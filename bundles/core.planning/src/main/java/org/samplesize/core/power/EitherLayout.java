package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.GroupOptions;
import org.samplesize.core.sizing.Enrolment;

/** Cases and controls, one sample, or cases alone, as the other inputs decide. */
final class EitherLayout extends Layout {
    private final GroupsLayout caseControl =
            GroupsLayout.withTotal("In place of --cases: the size of a cohort, or a total for --ratio to divide.");
    private final GroupOptions groups = caseControl.groups();
    private final Condition isSample;
    private final Optional<Condition> isCasesAlone;

    EitherLayout(Condition isSample, Optional<Condition> isCasesAlone) {
        this.isSample = isSample;
        this.isCasesAlone = isCasesAlone;
    }

    @Override
    SharedOptions ownOptions() {
        GroupNames names = groups.names();
        Condition inGroups =
                Condition.of("the study is not a cohort (" + isSample.words() + ")", inputs -> !isSample.holds(inputs));
        List<Rule> rules = new ArrayList<>();
        for (Parameter<?> option : List.of(groups.first(), names.ratio(), names.firstCost(), names.secondCost())) {
            rules.add(Rule.onlyWhen(option, inGroups));
        }
        rules.add(Rule.requiredWhen(SampleLayout.TOTAL, PowerOptions.FINDS_EFFECT.and(isSample)));
        rules.add(Rule.refuse(
                groups.solve(),
                groups.findsSecond().and(isSample),
                "--solve controls keeps the cases of a case-control study fixed, and a cohort has only its"
                        + " total. Leave --solve out."));
        isCasesAlone.ifPresent(alone -> rules.addAll(withoutControls(alone)));
        return caseControl.ownOptions(
                rules,
                Condition.of("there are two groups", inputs -> !isSample.holds(inputs) && !hasCasesAlone(inputs)));
    }

    @Override
    public Condition findsSize() {
        return caseControl.findsSize();
    }

    @Override
    List<Parameter<?>> sizeOptions() {
        return caseControl.sizeOptions();
    }

    @Override
    SizeRequest read(Inputs inputs) {
        if (isSample.holds(inputs)) {
            return new SampleLayout().read(inputs);
        } else if (hasCasesAlone(inputs)) {
            return new SampleLayout.Sample(groups.names().first(), inputs.find(groups.first()), Enrolment.read(inputs));
        }
        return caseControl.read(inputs);
    }

    private boolean hasCasesAlone(Inputs inputs) {
        return isCasesAlone.isPresent() && isCasesAlone.get().holds(inputs);
    }

    private List<Rule> withoutControls(Condition alone) {
        GroupNames names = groups.names();
        Condition hasControls = Condition.of(
                "the study has controls (not so if " + alone.words() + ")", inputs -> !alone.holds(inputs));
        List<Rule> rules = new ArrayList<>();
        for (Parameter<?> option :
                List.of(SampleLayout.TOTAL, groups.second(), names.ratio(), names.firstCost(), names.secondCost())) {
            rules.add(Rule.onlyWhen(option, hasControls));
        }
        rules.add(Rule.refuse(
                groups.first(),
                groups.findsSecond().and(alone),
                "--solve controls has no meaning when " + alone.words()
                        + ". Leave out --cases and --solve to find the cases."));
        return rules;
    }
}
