package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.api.input.Unknown;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.GroupOptions;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.core.sizing.MatchedSizing;

/** Cases and controls, one sample, cases alone or matched sets, as the other inputs decide. */
final class EitherLayout extends Layout {
    private final GroupsLayout caseControl =
            GroupsLayout.withTotal("In place of --cases: the size of a cohort, or a total for --ratio to divide.");
    private final GroupOptions groups = caseControl.groups();
    private final Condition isSample;
    private final Optional<Condition> isCasesAlone;
    private final Optional<Condition> isMatched;

    EitherLayout(Condition isSample, Optional<Condition> isCasesAlone, Optional<Condition> isMatched) {
        this.isMatched = isMatched;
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
        Condition hasTwoGroups =
                Condition.of("there are two groups", inputs -> !isSample.holds(inputs) && !hasCasesAlone(inputs));
        SharedOptions unmatched = caseControl.ownOptions(rules, hasTwoGroups);
        return isMatched.isPresent() ? withSets(unmatched, isMatched.get(), hasTwoGroups) : unmatched;
    }

    @Override
    public Condition findsSize() {
        if (isMatched.isEmpty()) {
            return caseControl.findsSize();
        }
        return caseControl.findsSize().and(SetsLayout.SETS.isLeftOut()).or(groups.findsSecond());
    }

    @Override
    List<Parameter<?>> sizeOptions() {
        return Stream.concat(caseControl.sizeOptions().stream(), Stream.of(SetsLayout.SETS))
                .toList();
    }

    @Override
    SizeRequest read(Inputs inputs) {
        if (isSample.holds(inputs)) {
            return new SampleLayout().read(inputs);
        } else if (isMatched.isPresent() && isMatched.get().holds(inputs)) {
            return matchedSets().read(inputs);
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

    /** Adds {@code --sets}. In a matched study it takes the place of every other option for the size. */
    private SharedOptions withSets(SharedOptions unmatched, Condition matched, Condition hasTwoGroups) {
        Parameter<Long> sets = SetsLayout.SETS;
        Parameter<?> solve = groups.solve();
        Parameter<NumberOrWord> ratio = groups.names().ratio();
        List<Parameter<?>> parameters = new ArrayList<>(unmatched.parameters());
        parameters.add(parameters.indexOf(solve), sets);
        List<Parameter<?>> sizes = List.of(groups.first(), groups.second(), SampleLayout.TOTAL);
        Condition isUnmatched = Condition.of(
                "the study is not matched (if " + matched.words() + ", give --sets and --ratio)",
                inputs -> !matched.holds(inputs));
        Condition isFractional = Condition.of(
                "the ratio is not whole",
                inputs -> CaseControlOptions.fixedRatio(inputs).orElse(1.0) % 1 != 0);
        List<Rule> rules = new ArrayList<>();
        sizes.forEach(size -> rules.add(Rule.onlyWhen(size, isUnmatched)));
        rules.addAll(List.of(
                Rule.onlyWhen(sets, matched),
                Rule.requiredWhen(sets, solve.isGiven()),
                Rule.refuse(
                        ratio,
                        matched.and(isFractional),
                        "--ratio is the controls in each set when " + matched.words()
                                + ". Give a whole number from 1 to " + MatchedSizing.MOST_CONTROLS + ", or optimal."),
                SetsLayout.OPTIMAL_CHOOSES_THE_SETS));
        rules.addAll(unmatched.rules());
        rules.add(Rule.unknowns(List.of(
                Unknown.of("The size", List.of(groups.first(), groups.second(), SampleLayout.TOTAL, sets, solve)),
                Unknown.of(POWER, List.of(solve)).ofSize(sizes).when(isUnmatched),
                Unknown.of(POWER, List.of(solve)).ofSize(List.of(sets, ratio)).when(matched),
                Unknown.of("The controls alone", List.of(groups.second(), SampleLayout.TOTAL))
                        .with(solve, groups.second().name())
                        .when(hasTwoGroups),
                Unknown.of("The detectable effect", List.of()).with(solve, PowerOptions.EFFECT))));
        return new SharedOptions(parameters, rules);
    }
}
