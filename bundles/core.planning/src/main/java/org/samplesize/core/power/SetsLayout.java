package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.NumberOrWordType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.SharedOptions;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.CommonHabits;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.design.Unknowns;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.core.sizing.MatchedSizing;
import org.samplesize.core.sizing.Optimum;
import org.samplesize.core.sizing.Prices;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.core.sizing.Sizing;

/** Sets of one case and its controls. */
final class SetsLayout extends Layout {
    private static final int MOST_CONTROLS = MatchedSizing.MOST_CONTROLS;

    /** How many other numbers of controls the real power may try, on each side of the formula's. */
    private static final int NEARBY_STEPS = 3;

    /**
     * More controls in a set usually mean fewer sets, but a formula can go the other way by a little. No number of controls is
     * taken to need less than this share of the sets that the largest number needs.
     */
    private static final double LEEWAY = 0.9;

    private static final Parameter<NumberOrWord> RATIO = Parameter.of(
                    "ratio",
                    "Controls per case",
                    new NumberOrWordType(new WholeType(1, MOST_CONTROLS), "optimal"),
                    "The controls in each set. optimal finds the smallest or cheapest study.")
            .withDefault(NumberOrWord.of(1))
            .withHabit(CommonHabits.ratioWithColon("controls in each set"))
            .withHabit(
                    Habit.explained("controls", "Give the controls in each set as --ratio, and the cases as --sets."))
            .under(Heading.SIZE);

    static final Parameter<Long> SETS = Parameter.of(
                    "sets",
                    "Matched sets",
                    new WholeType(1, LIMIT),
                    "Give this to see the power of a study of that size. Leave it out to find the size.")
            .withHabit(new Habit(
                    "cases",
                    (value, options) ->
                            Habit.Advice.toType("Each set has one case, so their number is --sets.", "sets", value)))
            .under(Heading.SIZE);

    private static final PowerOptions.SolveChoice CONTROLS =
            new PowerOptions.SolveChoice("controls", "the controls needed in each of a fixed number of sets");
    private static final Parameter<PowerOptions.SolveChoice> SOLVE = PowerOptions.solve(SETS.option(), CONTROLS);
    private static final Parameter<Double> DROPOUT = Dropout.DROPOUT.withHelp(
            "The share of the sets enrolled that will be lost whole. Adds the numbers to enrol.");

    static final Rule OPTIMAL_CHOOSES_THE_SETS = Rule.refuse(
            RATIO,
            RATIO.is(NumberOrWord.WORD).and(SETS.isGiven()),
            "--ratio optimal chooses the number of sets too, so it cannot go with --sets. Leave --sets out,"
                    + " or use --solve controls.");

    /** The options that make the sets differ in size, if the method can plan for that. */
    private final List<Parameter<?>> unevenness;

    SetsLayout(List<Parameter<?>> unevenness) {
        this.unevenness = unevenness;
    }

    @Override
    SharedOptions ownOptions() {
        List<Parameter<?>> parameters =
                new ArrayList<>(List.of(RATIO, SETS, SOLVE, Costs.CASE_COST, Costs.CONTROL_COST, DROPOUT));
        List<Rule> rules = new ArrayList<>(List.of(
                Rule.requiredWhen(SETS, SOLVE.isGiven()),
                Unknowns.rule(
                        POWER, List.of(SETS), List.of(SETS, RATIO), SOLVE, Condition.of("always", inputs -> true)),
                Rule.alternatives(RATIO, SetSizes.MIX),
                Rule.onlyWhen(
                        RATIO,
                        Condition.of(
                                "--solve is not controls",
                                inputs -> !SOLVE.is(CONTROLS).holds(inputs))),
                OPTIMAL_CHOOSES_THE_SETS));
        if (!unevenness.isEmpty()) {
            parameters.addAll(unevenness);
            rules.add(Rule.onlyWhen(RATIO, SetSizes.MIX.isLeftOut()));
            rules.add(Rule.refuse(
                    SetSizes.MIX,
                    SOLVE.is(CONTROLS),
                    "--ratio-mix fixes the controls, so it cannot go with --solve controls. Leave one out."));
            rules.add(
                    Rule.check(SetSizes.MIX, inputs -> inputs.find(SetSizes.MIX).flatMap(SetSizes::mixFault)));
        }
        return new SharedOptions(parameters, rules);
    }

    @Override
    public Condition findsSize() {
        return SETS.isLeftOut().or(SOLVE.is(CONTROLS));
    }

    @Override
    List<Parameter<?>> sizeOptions() {
        return List.of(SETS, RATIO, SOLVE);
    }

    @Override
    SizeRequest read(Inputs inputs) {
        Optional<Long> sets = inputs.find(SETS);
        GroupRequest.Sought sought = sets.isPresent() ? GroupRequest.Sought.NEITHER : GroupRequest.Sought.BOTH;
        MatchedSizing.Request request = new MatchedSizing.Request(
                PowerOptions.solvesFor(CONTROLS.name()).holds(inputs) ? GroupRequest.Sought.SECOND : sought,
                inputs.find(SetSizes.MIX),
                inputs.find(SetSizes.CONTROL_DROPOUT),
                controls -> SetSizes.from(inputs, controls),
                Prices.read(GroupNames.CASE_CONTROL, inputs),
                Enrolment.read(inputs));
        return new Sets(
                request,
                sets,
                request.mix().map(SetSizes::plannedMean).or(() -> CaseControlOptions.fixedRatio(inputs)));
    }

    /** The number of sets and the controls in each are empty where they are to be found. */
    private record Sets(MatchedSizing.Request request, Optional<Long> sets, Optional<Double> controlsEach)
            implements SizeRequest {
        @Override
        public Optional<Sizing> given() {
            if (request.sought() != GroupRequest.Sought.NEITHER) {
                return Optional.empty();
            }
            return Optional.of(new MatchedSizing(
                    request, sets.orElseThrow(), controlsEach.orElseThrow(), Optional.empty(), Optional.empty()));
        }

        @Override
        public Sizing solve(PowerTarget target) {
            if (sets.isPresent()) {
                return fewestControls(sets.get(), target);
            } else if (controlsEach.isPresent()) {
                return fewestSets(controlsEach.get(), Optional.empty(), target);
            }
            List<StudySize> studies = byRatio(target.byFormula());
            Optimum optimum = target.basis() == PowerTarget.Basis.FORMULA ? Optimum.PROVEN : Optimum.NEAR;
            return fewestSets(
                    cheapest(studies, target).ratio(),
                    Optional.of(new MatchedSizing.Alternatives(studies, optimum)),
                    target);
        }

        @Override
        public boolean choosesRatio() {
            return sets.isEmpty() && controlsEach.isEmpty();
        }

        /** From the formula's number of controls, goes up and then down for as long as the study gets cheaper. */
        @Override
        public Sizing solveNearFormula(PowerTarget target, double affordable) {
            if (!choosesRatio()) {
                return solve(target);
            }
            List<StudySize> studies = byRatio(target.byFormula());
            long start = Math.round(cheapest(studies, target).ratio());
            StudySize best = studyWith(start, target).orElseThrow(() -> pastLimit(target));
            for (int direction : new int[] {1, -1}) {
                long controls = start;
                for (int step = 0; step < NEARBY_STEPS && Math.round(best.ratio()) == controls; step++) {
                    controls = Math.max(1, Math.min(MOST_CONTROLS, controls + direction * Math.max(1, controls / 3)));
                    best = cheapest(
                            Stream.concat(Stream.of(best), studyWith(controls, target).stream())
                                    .toList(),
                            target);
                }
            }
            return fewestSets(best.ratio(), Optional.of(new MatchedSizing.Alternatives(studies, Optimum.NEAR)), target);
        }

        /**
         * The study that meets the target with 1, 2, 3 and so on controls in a set. Rounding the sets up makes the cost ragged,
         * so a rise in it does not end the list. The list ends once no later study could be the cheapest, and it is long enough
         * for the result's table of ratios.
         */
        private List<StudySize> byRatio(PowerTarget target) {
            long setsAtTheMost =
                    studyWith(MOST_CONTROLS, target).map(StudySize::first).orElse(0L);
            List<StudySize> studies = new ArrayList<>();
            for (int controls = 1; controls <= MOST_CONTROLS; controls++) {
                studyWith(controls, target).ifPresent(studies::add);
                if (!studies.isEmpty()) {
                    StudySize best = cheapest(studies, target);
                    double leastLater = LEEWAY * request.prices().of(StudySize.atRatio(setsAtTheMost, controls + 1));
                    if (controls >= Math.max(6, 2 * best.ratio())
                            && leastLater > request.prices().of(best)) {
                        break;
                    }
                }
            }
            return studies;
        }

        private StudySize cheapest(List<StudySize> studies, PowerTarget target) {
            return studies.stream()
                    .min(Comparator.comparingDouble(request.prices()::of))
                    .orElseThrow(() -> pastLimit(target));
        }

        @Override
        public double ratioOrOne() {
            return controlsEach.orElse(1.0);
        }

        @Override
        public boolean countsSets() {
            return true;
        }

        private Sizing fewestSets(double controls, Optional<MatchedSizing.Alternatives> choice, PowerTarget target) {
            LastingSize found = setsWith(controls, target).orElseThrow(() -> pastLimit(target));
            return new MatchedSizing(
                    request, found.size(), controls, choice, smaller(found, MatchedSizing.pathOfSets(controls)));
        }

        /** A formula is cheap enough to try every number of controls. A real power is tried only near the answer. */
        private Sizing fewestControls(long fixedSets, PowerTarget target) {
            SizePath path = MatchedSizing.pathOfControls(fixedSets);
            boolean isByFormula = target.basis() == PowerTarget.Basis.FORMULA;
            LastingSize found = SizeSearch.between(1, MOST_CONTROLS)
                    .startingAt(1)
                    .withTeeth(controls -> isByFormula ? Teeth.ANY : Teeth.ODD_EVEN)
                    .settledFrom(isByFormula ? MOST_CONTROLS : 0)
                    .lasting(controls -> target.attainment(path.at(controls)))
                    .orElseThrow(() -> tooFew(fixedSets, target));
            return new MatchedSizing(request, fixedSets, (double) found.size(), Optional.empty(), smaller(found, path));
        }
    }

    private static Optional<StudySize> studyWith(long controls, PowerTarget target) {
        return setsWith((double) controls, target).map(found -> StudySize.atRatio(found.size(), (double) controls));
    }

    private static Optional<LastingSize> setsWith(double controls, PowerTarget target) {
        return target.lasting(MatchedSizing.pathOfSets(controls), 1, target.units(controls));
    }

    private static Optional<StudySize> smaller(LastingSize found, SizePath path) {
        return found.smaller().stream().mapToObj(path::at).findFirst();
    }

    private static UnattainableException tooFew(long sets, PowerTarget target) {
        long needed = setsWith(MOST_CONTROLS, target.byFormula())
                .orElseThrow(() -> pastLimit(target))
                .size();
        return new UnattainableException(
                "With " + Prose.count(sets, "set") + ", even " + MOST_CONTROLS + " controls in each give only "
                        + Prose.percent(target.power(StudySize.atRatio(sets, MOST_CONTROLS)))
                        + " power. Raise --sets to at least "
                        + Prose.whole(Math.max(sets + 1, needed)) + ", or lower --power.");
    }

    private static UnattainableException pastLimit(PowerTarget target) {
        return new UnattainableException("Even " + Prose.whole(LIMIT) + " sets do not reach "
                + Prose.statedPercent(target.wanted()) + " power. The effect is too small or the exposure too rare.");
    }
}
