package org.samplesize.benchmark.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The first step of a study: who becomes a case. It gives each kind of person its share of the cases and of the controls. */
final class CasesAndControls {
    final List<Person> people;
    final double[] cases;
    final double[] controls;

    /** The chance of the outcome in the whole population. */
    final double risk;

    /** The correlation between two members of a matched set in the source population, or 0. */
    final double likeness;

    /** The log odds ratio of an exposure that has only one, for a unit of score or for a standard deviation. */
    final double slope;

    /** The intercept is the log odds of the outcome where every variable is 0. */
    private CasesAndControls(TypedCommand command, List<Person> people, double intercept) {
        this.people = people;
        ToDoubleFunction<Person> effect = effect(command, people, intercept);
        double[] oddsRatios = Numbers.array(
                people.size(),
                i -> Math.exp(
                        effect.applyAsDouble(people.get(i)) + people.get(i).confounding()));
        slope = people.stream()
                .filter(person -> person.exposure() != 0)
                .mapToDouble(person -> effect.applyAsDouble(person) / person.exposure())
                .findFirst()
                .orElse(0);
        double[] stated = statedShares(command, people, oddsRatios);
        likeness = command.runs("matched") ? likeness(stated, oddsRatios, command.number("correlation", 0)) : 0;
        double baselineOdds = Math.exp(intercept);
        if (isCohort(command) || !command.text("prevalence-in", "controls").equals("controls")) {
            controls =
                    Numbers.shares(Numbers.array(stated.length, i -> stated[i] / (1 + baselineOdds * oddsRatios[i])));
        } else {
            controls = likeness > 0 ? sourceShares(stated, oddsRatios, likeness) : Numbers.shares(stated);
        }
        double[] caseWeights = MathArrays.ebeMultiply(controls, oddsRatios);
        cases = Numbers.shares(caseWeights);
        risk = Numbers.expit(intercept + Math.log(StatUtils.sum(caseWeights)));
    }

    /** The share of cases in the study matters only if the options describe the sample and give no risk. */
    static CasesAndControls of(TypedCommand command, List<Person> people, double caseShare) {
        if (command.has("baseline-risk")) {
            return new CasesAndControls(command, people, Numbers.logit(command.number("baseline-risk", 0)));
        } else if (!command.has("overall-risk") && !isCohort(command) && !command.is("prevalence-in", "sample")) {
            return new CasesAndControls(command, people, 0);
        }
        double risk = Numbers.logit(command.number("overall-risk", caseShare));
        double highestRatio = Arrays.stream(command.numbers("risk-ratio")).reduce(1, Math::max);
        if (command.has("allele-frequency")) {
            highestRatio = Math.pow(highestRatio, People.scores(command).length - 1);
        }
        double most = Math.min(25, Numbers.logit((1 - 1e-9) / highestRatio));
        return new CasesAndControls(
                command,
                people,
                Numbers.root(
                        intercept -> Math.min(50, Numbers.logit(new CasesAndControls(command, people, intercept).risk))
                                - risk,
                        -60,
                        most));
    }

    /** The cases' mean exposure less the controls'. */
    double meanGap() {
        return Numbers.sum(
                people.size(), i -> (cases[i] - controls[i]) * people.get(i).exposure());
    }

    static boolean isCohort(TypedCommand command) {
        boolean hasRisk = command.has("baseline-risk") || command.has("overall-risk");
        return command.runs("logistic")
                || command.is("design", "cohort")
                || (command.is("prevalence-in", "sample") && hasRisk);
    }

    /** The odds ratio of an interaction, which may be given through the joint odds ratio. */
    static double interaction(TypedCommand command) {
        double separate = command.number("exposure-or", 1) * command.number("gene-or", 1);
        return command.number("odds-ratio", command.number("joint-or", separate) / separate);
    }

    /** Strata have no stated sizes in the source, so each gets the size at which it gives its stated share of the cases. */
    private static double[] statedShares(TypedCommand command, List<Person> people, double[] oddsRatios) {
        if (!command.runs("stratified")) {
            return Numbers.array(people.size(), i -> people.get(i).share());
        }
        double[] cases = new double[command.numbers("exposure").length];
        for (int i = 0; i < people.size(); i++) {
            cases[people.get(i).stratum()] += people.get(i).share() * oddsRatios[i];
        }
        return Numbers.array(people.size(), i -> {
            int stratum = people.get(i).stratum();
            return people.get(i).share() * command.number("strata", stratum, 1) / cases[stratum];
        });
    }

    /** The share of all the strata's cases who are exposed, at a common log odds ratio. */
    private static double exposedCases(TypedCommand command, List<Person> people, double logOddsRatio) {
        double[] oddsRatios = Numbers.array(
                people.size(), i -> Math.exp(logOddsRatio * people.get(i).level()));
        double[] cases = Numbers.shares(MathArrays.ebeMultiply(statedShares(command, people, oddsRatios), oddsRatios));
        return Numbers.sum(people.size(), i -> cases[i] * people.get(i).level());
    }

    /** What a person's exposure and gene add to the log odds of the outcome. */
    private static ToDoubleFunction<Person> effect(TypedCommand command, List<Person> people, double intercept) {
        double unit = command.number("exposure-sd", 1);
        if (command.runs("interaction")) {
            double exposure = unit * Math.log(command.number("exposure-or", 1));
            double gene = Math.log(command.number("gene-or", 1));
            double both = unit * Math.log(interaction(command));
            return person -> person.exposure() * (exposure + person.gene() * both) + person.gene() * gene;
        } else if (command.has("case-exposure")) {
            double[] byLevel = fromCaseShares(command, people);
            return person -> byLevel[person.level()];
        } else if (command.has("slope")) {
            double slope = unit * command.number("slope", 0);
            return person -> slope * person.exposure();
        }
        double[] ratios = command.numbers(command.has("risk-ratio") ? "risk-ratio" : "odds-ratio");
        ToDoubleFunction<Person> logRatio = command.has("exposure")
                ? person -> person.level() == 0 ? 0 : Math.log(ratios[person.level() - 1])
                : person -> unit * Math.log(ratios[0]) * person.exposure();
        if (command.has("risk-ratio")) {
            double baseline = Numbers.expit(intercept);
            return person -> Numbers.logit(baseline * Math.exp(logRatio.applyAsDouble(person))) - intercept;
        }
        return logRatio;
    }

    /** The log odds ratios of the levels that give the cases their stated shares. */
    private static double[] fromCaseShares(TypedCommand command, List<Person> people) {
        double[] cases = People.withReference(command.numbers("case-exposure"));
        if (command.runs("stratified")) {
            return new double[] {0, Numbers.root(log -> exposedCases(command, people, log) - cases[1], -20, 20)};
        }
        double[] controls = People.levelShares(command);
        double[] withoutEffect = new double[cases.length];
        if (command.runs("matched")) {
            double likeness = command.number("correlation", 0)
                    * Math.sqrt((1 - StatUtils.sumSq(controls)) / (1 - StatUtils.sumSq(cases)));
            Arrays.setAll(withoutEffect, level -> controls[level] - likeness * cases[level]);
        } else {
            people.forEach(person -> withoutEffect[person.level()] += person.share() * Math.exp(person.confounding()));
        }
        return Numbers.array(
                cases.length, level -> Math.log(cases[level] / withoutEffect[level] * withoutEffect[0] / cases[0]));
    }

    /** Finds the likeness within the source's sets that gives a case and its control the stated correlation. */
    private static double likeness(double[] matched, double[] oddsRatios, double correlation) {
        if (correlation == 0) {
            return 0;
        }
        return Numbers.root(
                likeness -> {
                    double[] cases = Numbers.shares(
                            MathArrays.ebeMultiply(sourceShares(matched, oddsRatios, likeness), oddsRatios));
                    return likeness * Math.sqrt((1 - StatUtils.sumSq(cases)) / (1 - StatUtils.sumSq(matched)))
                            - correlation;
                },
                0,
                1);
    }

    /** A matched control repeats its case's level with the chance {@code likeness}, and otherwise comes from the source. */
    private static double[] sourceShares(double[] matched, double[] oddsRatios, double likeness) {
        Function<Double, double[]> atMeanOddsRatio = mean -> Numbers.array(
                matched.length, level -> matched[level] / (1 - likeness + likeness * oddsRatios[level] / mean));
        return atMeanOddsRatio.apply(Numbers.root(
                mean -> StatUtils.sum(atMeanOddsRatio.apply(mean)) - 1,
                StatUtils.min(oddsRatios) / 2,
                StatUtils.max(oddsRatios) * 2));
    }
}
