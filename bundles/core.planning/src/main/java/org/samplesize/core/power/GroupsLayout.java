package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.GroupOptions;
import org.samplesize.core.design.RatioProfile;
import org.samplesize.core.design.Unknowns;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.core.sizing.GroupSearch;
import org.samplesize.core.sizing.SizeCriterion;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.core.sizing.Sizing;

/** Two groups of fixed size. */
final class GroupsLayout extends Layout {
    private final GroupOptions groups;
    /** The option that gives both groups together, if this layout has one. */
    private final Optional<Parameter<Long>> total;

    GroupsLayout(GroupNames names, Optional<Parameter<Long>> total) {
        this.total = total;
        PowerOptions.SolveChoice second = new PowerOptions.SolveChoice(
                names.second().key(),
                "the " + names.second().plural() + " needed beside a fixed number of "
                        + names.first().plural());
        groups = new GroupOptions(
                names, LIMIT, PowerOptions.solve("--" + names.first().key(), second));
    }

    /** Cases and controls, with {@code --total} under this help. */
    static GroupsLayout withTotal(String help) {
        return new GroupsLayout(GroupNames.CASE_CONTROL, Optional.of(SampleLayout.TOTAL.withHelp(help)));
    }

    GroupOptions groups() {
        return groups;
    }

    @Override
    SharedOptions ownOptions() {
        return ownOptions(List.of(), Condition.of("always", inputs -> true));
    }

    /** The options with further rules, which are tried first. The condition says when the study really has two groups. */
    SharedOptions ownOptions(List<Rule> further, Condition hasTwoGroups) {
        List<Parameter<?>> parameters = new ArrayList<>(groups.parameters());
        List<Parameter<Long>> sizes = new ArrayList<>(List.of(groups.first(), groups.second()));
        List<Rule> rules = new ArrayList<>(further);
        total.ifPresent(option -> {
            parameters.add(parameters.indexOf(groups.second()) + 1, option);
            sizes.add(option);
            rules.addAll(totalRules(option));
        });
        rules.addAll(groups.rules());
        rules.add(Unknowns.rule(POWER, sizes, sizes, groups.solve(), hasTwoGroups));
        total.ifPresent(option -> rules.add(Rule.alternatives(groups.first(), option)));
        return new SharedOptions(parameters, rules);
    }

    @Override
    public Condition findsSize() {
        Condition isOpen = groups.first().isLeftOut();
        return total.map(option -> isOpen.and(option.isLeftOut()))
                .orElse(isOpen)
                .or(groups.findsSecond());
    }

    @Override
    List<Parameter<?>> sizeOptions() {
        return List.of(groups.first(), groups.second(), groups.names().ratio(), groups.solve(), SampleLayout.TOTAL);
    }

    @Override
    SizeRequest read(Inputs inputs) {
        return new Groups(GroupRequest.read(groups.names(), inputs), total.flatMap(inputs::find));
    }

    private List<Rule> totalRules(Parameter<Long> option) {
        Parameter<NumberOrWord> ratio = groups.names().ratio();
        return List.of(
                Rule.onlyWhen(groups.first(), option.isLeftOut()),
                Rule.refuse(
                        option,
                        groups.findsSecond(),
                        "--solve controls keeps the cases of a case-control study fixed. Give --cases, not --total."),
                Rule.refuse(
                        ratio,
                        ratio.is(NumberOrWord.WORD).and(option.isGiven()),
                        "--ratio optimal chooses both sizes, so it cannot go with --total. Leave --total out, or give"
                                + " --ratio a number."));
    }

    private record Groups(GroupRequest request, Optional<Long> total) implements SizeRequest {
        @Override
        public Optional<Sizing> given() {
            return total.map(this::divided).or(request::given).map(request::sized);
        }

        @Override
        public Sizing solve(PowerTarget target) {
            if (choosesRatio()) {
                RatioProfile profile = profile(target);
                return search(target, profile.best(), target.teeth()).cheapest(request, profile);
            }
            request.first().ifPresent(first -> requireEnough(first, target));
            double ratio = ratioOrOne();
            // A formula is smooth, but rounding the second group up moves the ratio from one size to the next.
            boolean rounds = target.basis() == PowerTarget.Basis.FORMULA && ratio != Math.rint(ratio);
            return search(target, ratio, rounds ? Teeth.ANY : target.teeth()).answer(request);
        }

        @Override
        public boolean choosesRatio() {
            return request.first().isEmpty() && request.ratio().isEmpty();
        }

        @Override
        public Sizing solveNearFormula(PowerTarget target, double affordable) {
            if (!choosesRatio()) {
                return solve(target);
            }
            RatioProfile profile = profile(target);
            return search(target, profile.best(), target.teeth()).nearBestRatio(request, profile, affordable);
        }

        @Override
        public double ratioOrOne() {
            return request.ratio().orElse(1.0);
        }

        @Override
        public OptionalDouble unitsPerStep(Sizing sizing) {
            return request.sought() == GroupRequest.Sought.SECOND
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(1 + sizing.plannedRatio());
        }

        private StudySize divided(long subjects) {
            long first = Math.max(1, Math.min(subjects - 1, Math.round(subjects / (1 + ratioOrOne()))));
            return new StudySize(first, subjects - first);
        }

        /** The formula traces the cost, whatever decides the size, since its cost changes smoothly with the ratio. */
        private RatioProfile profile(PowerTarget target) {
            Costs costs = request.prices().each();
            DoubleUnaryOperator cost = ratio -> firstGroup(target, ratio) * costs.of(1, ratio);
            return RatioProfile.of(cost, GroupSearch.roughBestRatio(costs))
                    .orElseThrow(() -> GroupSearch.pastLimit(LIMIT))
                    .refined(cost);
        }

        private static GroupSearch search(PowerTarget target, double ratio, Teeth teeth) {
            // The search takes its guess as for equal groups, and scales it back by this factor.
            double guess = firstGroup(target, ratio) * 2 / (1 + 1 / ratio);
            return new GroupSearch(SizeCriterion.of(target::attainment, size -> teeth), guess, 1, LIMIT);
        }

        /** The first group that the formula needs, before rounding, but with at least one subject in each group. */
        private static double firstGroup(PowerTarget target, double ratio) {
            return Math.max(Math.max(1, 1 / ratio), target.units(ratio) / (1 + ratio));
        }

        private void requireEnough(long first, PowerTarget target) {
            double most = target.power(new StudySize(first, LIMIT));
            if (most >= target.wanted()) {
                return;
            }
            GroupNames names = request.names();
            String option = "--" + names.first().key();
            String advice = target.lasting(
                            SizePath.besideSecond(LIMIT, LIMIT), Math.min(LIMIT, first + 1), (double) first)
                    .map(found -> "Raise " + option + " to " + Prose.whole(found.size()) + " or more, or leave out "
                            + option + " and --solve to find both sizes.")
                    .orElse("More would not help within this method's limit. Try a less demanding target.");
            throw new UnattainableException("With " + names.first().count(first) + ", the power levels off at "
                    + Prose.percent(most) + " as " + names.second().plural() + " are added, short of "
                    + Prose.statedPercent(target.wanted()) + ". " + advice);
        }
    }
}
