package org.samplesize.method.matched;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.method.matched.power.StudySimulation;

/** The size, power or detectable effect of a 1:M matched study with a categorical exposure. */
@Component(property = SampleSizeMethod.NAME + "=matched")
public final class MatchedMethod implements SampleSizeMethod {
    private static final String GENOTYPE = "--exposure 0.4293,0.0974 ";

    private static final Declaration DECLARATION = Declaration.named("matched")
            .family(Family.NAME)
            .question("How many matched sets are needed to detect the effect of an exposure with two or more levels?")
            .description(
                    "A set is one case and its matched controls. The test is the score test of conditional logistic"
                            + " regression, which for pairs and a binary exposure is McNemar's. The sizes differ"
                            + " from the tables of"
                            + " Sinha and Mukherjee, which simulation does not bear out. The limits are "
                            + PlanOptions.MOST_LEVELS
                            + " levels and " + PlanOptions.MOST_CONTROLS + " controls in a set.")
            .parameters(PlanOptions.parameters())
            .rules(PlanOptions.rules())
            .example("Three genotypes, two controls for each case", GENOTYPE + "--odds-ratio 2,3 --ratio 2")
            .example("A trend over the same levels", GENOTYPE + "--test trend --slope 0.3 --ratio 2")
            .example("The real power of 60 sets", GENOTYPE + "--odds-ratio 2,3 --ratio 2 --sets 60 --simulate 20000")
            .example("What 200 pairs can detect", "--exposure 0.3 --sets 200 --solve effect")
            .example(
                    "The cheapest number of controls", "--exposure 0.15 --odds-ratio 1.8 --ratio optimal --case-cost 6")
            .citation(Family.PAPER)
            .citation(PlanWords.SCHLESSELMAN)
            .citation(PlanWords.DUPONT)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        Plan plan = new Planner(inputs, context).plan();
        Optional<SimulatedPower> simulated = inputs.find(SimulatedPower.SIMULATE)
                .filter(runs -> plan.hasOddsRatios())
                .map(runs -> simulate(plan, runs, inputs.get(Options.SEED), context));
        return new PlanReport(plan, inputs).result(simulated, context.wantsCurves());
    }

    private static SimulatedPower simulate(Plan plan, long runs, long seed, Context context) {
        StudySimulation simulation = new StudySimulation(plan.population(), plan.test(), plan.sets());
        long most = simulation.mostRuns();
        if (runs > most) {
            throw new InvalidInputException(
                    SimulatedPower.SIMULATE,
                    "--simulate: " + Prose.whole(runs) + " studies of " + plan.words() + " are too many to draw. "
                            + (most >= 100 ? "Give at most " + most + "." : "Leave --simulate out."));
        }
        return simulation.run(runs, seed, context);
    }
}
