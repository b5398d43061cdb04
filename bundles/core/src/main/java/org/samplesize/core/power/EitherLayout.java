package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.GroupOptions;
import org.samplesize.core.design.GroupSizes;

/** Cases and controls, or one sample, as the other inputs decide. */
final class EitherLayout extends Layout {
    private static final Parameter<Long> TOTAL =
            SampleLayout.TOTAL.withHelp("In place of --cases: the size of a cohort, or a total for --ratio to divide.");

    private final Condition isSample;
    private final GroupsLayout caseControl = new GroupsLayout(GroupNames.CASE_CONTROL);
    private final SampleLayout sample = new SampleLayout();

    EitherLayout(Condition isSample) {
        this.isSample = isSample;
    }

    @Override
    public SharedOptions options() {
        GroupOptions groups = caseControl.groups();
        Parameter<NumberOrWord> ratio = groups.names().ratio();
        Condition inGroups =
                Condition.of("the study is not a cohort (" + isSample.words() + ")", inputs -> !isSample.holds(inputs));
        List<Parameter<?>> parameters = new ArrayList<>(groups.parameters());
        parameters.add(parameters.indexOf(groups.second()) + 1, TOTAL);
        List<Rule> rules = new ArrayList<>(List.of(
                Rule.onlyWhen(groups.first(), TOTAL.isLeftOut().and(inGroups)),
                Rule.onlyWhen(ratio, inGroups),
                Rule.onlyWhen(groups.names().firstCost(), inGroups),
                Rule.onlyWhen(groups.names().secondCost(), inGroups),
                Rule.requiredWhen(TOTAL, PowerOptions.FINDS_EFFECT.and(isSample)),
                Rule.check(
                        TOTAL,
                        inputs -> Optional.of("--solve controls keeps the cases of a case-control study fixed."
                                        + " Give --cases, not --total.")
                                .filter(message -> groups.findsSecond()
                                        .and(TOTAL.isGiven().or(isSample))
                                        .holds(inputs))),
                Rule.refuse(
                        ratio,
                        ratio.is(NumberOrWord.WORD).and(TOTAL.isGiven()),
                        "--ratio optimal chooses both sizes, so it cannot go with --total. Leave --total out, or give"
                                + " --ratio a number.")));
        rules.addAll(groups.rules());
        return PowerOptions.around(parameters, rules, findsSize());
    }

    @Override
    public Condition findsSize() {
        GroupOptions groups = caseControl.groups();
        return groups.first().isLeftOut().and(TOTAL.isLeftOut()).or(groups.findsSecond());
    }

    @Override
    Sizing given(Inputs inputs) {
        if (isSample.holds(inputs)) {
            return sample.given(inputs);
        }
        return inputs.find(TOTAL)
                .map(total -> caseControl.of(split(total, inputs), inputs))
                .orElseGet(() -> caseControl.given(inputs));
    }

    @Override
    Sizing solve(PowerTarget target, Inputs inputs) {
        return isSample.holds(inputs) ? sample.solve(target, inputs) : caseControl.solve(target, inputs);
    }

    private static GroupSizes split(long total, Inputs inputs) {
        double ratio = CaseControlOptions.fixedRatio(inputs).orElseThrow();
        long cases = Math.max(1, Math.min(total - 1, Math.round(total / (1 + ratio))));
        return new GroupSizes(cases, total - cases);
    }
}
