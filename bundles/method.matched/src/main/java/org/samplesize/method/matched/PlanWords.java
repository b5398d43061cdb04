package org.samplesize.method.matched;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.method.matched.power.PlannedTest;
import org.samplesize.method.matched.power.Population;

/** A plan's headline and its paragraph for a protocol. */
record PlanWords(Plan plan, Inputs inputs, double power) {
    static final String SCHLESSELMAN =
            "Schlesselman JJ (1982). Case-Control Studies: Design, Conduct, Analysis. New York: Oxford University Press.";
    static final String DUPONT =
            "Dupont WD (1988). Power calculations for matched case-control studies. Biometrics 44, 1157-1168.";

    String headline() {
        String size = plan.words() + " (" + Prose.whole(plan.sizes(plan.sets()).total()) + " subjects in all)";
        if (plan.effects().isPresent()) {
            return size + ": detectable odds ratio " + plan.effects().get().words();
        }
        return inputs.find(Options.POWER).isPresent() ? size : size + ": power " + Prose.percent(power);
    }

    /** What a detectable odds ratio compares, where that is not plain. */
    Optional<String> effectMeaning() {
        return compared().isEmpty()
                ? Optional.empty()
                : Optional.of("The detectable odds ratio is that" + compared() + ".");
    }

    String statement(Optional<SimulatedPower> simulated) {
        return "In this individually matched case-control study, " + exposure() + ". " + independence() + " With "
                + plan.words()
                + ", " + test() + " " + achievement() + ", by " + plan.formula().words() + "."
                + shortfall().map(Shortfall::sentence).orElse("")
                + simulated.map(SimulatedPower::sentence).orElse("") + choiceOfRatio()
                + Dropout.from(inputs)
                        .map(dropout -> dropout.sentence(Prose.count(dropout.enrol(plan.sets()), "set")))
                        .orElse("")
                + reference();
    }

    Optional<Shortfall> shortfall() {
        return Shortfall.of(plan, inputs.find(Options.POWER).orElse(power));
    }

    private String exposure() {
        List<String> shares = inputs.get(PlanOptions.EXPOSURE).stream()
                .map(Prose::exactPercent)
                .toList();
        return Prose.all(shares) + " of controls are assumed to be "
                + (shares.size() == 1
                        ? "exposed"
                        : "at the " + shares.size() + " levels of exposure other than the reference");
    }

    private String independence() {
        double correlation = plan.population().correlation();
        return correlation == 0
                ? "The matching factors are taken to be unrelated to the exposure."
                : "The exposures of a case and of its control are taken to have a correlation of "
                        + Prose.exact(correlation) + ".";
    }

    private String test() {
        PlannedTest test = plan.test();
        String name = test.isTrend()
                ? "score test for trend (scores " + Family.SCORES.type().format(test.scores()) + ")"
                : "score test";
        int df = test.df(plan.population());
        String words = test.significance().words("conditional " + name);
        return df == 1 ? "a " + words : "a " + words.replace("two-sided ", "") + ", on " + df + " degrees of freedom,";
    }

    private String achievement() {
        if (plan.effects().isPresent()) {
            String wanted = Prose.exactPercent(inputs.get(Options.POWER)) + " power";
            return plan.hasOddsRatios()
                    ? "has " + wanted + " to detect an odds ratio of "
                            + plan.effects().get().words() + compared()
                    : "does not reach " + wanted + " at any odds ratio";
        }
        Population population = plan.population();
        List<String> ratios = inputs.find(PlanOptions.ODDS_RATIO)
                .map(given -> given.stream().map(Prose::exact))
                .orElseGet(() -> IntStream.range(1, population.levels())
                        .mapToObj(level -> Prose.number(population.oddsRatio(level))))
                .toList();
        return "has " + Prose.percent(power) + " power to detect "
                + (ratios.size() == 1 ? "an odds ratio of " : "odds ratios of ") + Prose.all(ratios);
    }

    private String compared() {
        return EffectPattern.of(inputs).words();
    }

    private String choiceOfRatio() {
        if (plan.alternatives().isEmpty()) {
            return "";
        }
        Costs costs = Costs.from(inputs);
        return " The number of controls in a set was chosen, from 1 to " + PlanOptions.MOST_CONTROLS + ", to minimise "
                + (Costs.areGiven(inputs)
                        ? "the cost, at " + Prose.exact(costs.perCase()) + " for a case and "
                                + Prose.exact(costs.perControl()) + " for a control."
                        : "the number of subjects.");
    }

    private String reference() {
        return switch (plan.formula()) {
            case CORRECTED -> " Reference for the test: " + Family.PAPER;
            case SATTERTHWAITE, NORMAL -> " Reference: " + Family.PAPER;
            case SCHLESSELMAN -> " Reference: " + SCHLESSELMAN;
            case DUPONT -> " Reference: " + DUPONT;
        };
    }
}
