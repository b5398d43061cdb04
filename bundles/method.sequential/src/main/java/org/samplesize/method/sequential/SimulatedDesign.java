package org.samplesize.method.sequential;

import java.util.Optional;
import java.util.OptionalLong;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.method.sequential.rule.Evidence;
import org.samplesize.method.sequential.rule.Outlook;
import org.samplesize.method.sequential.rule.StudyRules;
import org.samplesize.method.sequential.simulation.SimulatedPopulation;
import org.samplesize.method.sequential.simulation.SimulatedStudies;
import org.samplesize.method.sequential.simulation.Simulator;

/**
 * A design with its large-sample size and its simulation.
 *
 * @param design the rules, with the cap that the simulation used
 * @param formulaTotal the size by the large-sample formula; empty if the cases available leave the target out of reach
 * @param studies empty if they are too large to simulate
 */
record SimulatedDesign(
        PlanRequest request, StudyRules design, Optional<Long> formulaTotal, Optional<SimulatedStudies> studies) {
    static final long FEWEST_RUNS = 100;
    /** Without {@code --cap}, simulated studies are capped at this many times the large-sample size. */
    static final long CAP_FACTOR = 10;

    static final long LEAST_CAP = 1000;

    /** The work, as {@link Evidence#work} counts it, of a simulation without {@code --runs}: some seconds. */
    private static final long USUAL_WORK = 6_000_000_000L;

    /** The most work that {@code --runs} may ask for: about half an hour. */
    private static final long MOST_WORK = 2_000_000_000_000L;

    static SimulatedDesign of(PlanRequest request, Context context) {
        SimulatedPopulation population = request.assumptions().population();
        StudyRules asked = request.rules();
        if (!(population.unitVariance(population.bestFraction()) * (double) Outlook.HORIZON < 1e100)) {
            throw new UnattainableException(
                    "With this --odds-ratio, cases and controls almost never share an exposure, so"
                            + " no study could estimate it. Check that it is the odds ratio for one unit of exposure.");
        }
        Optional<Long> formulaTotal =
                new Outlook(asked, population.bestFraction(), population::watchedVariance).finalTotal(0, 0);
        boolean hasCap = asked.cap() != StudyRules.UNLIMITED;
        if (formulaTotal.isEmpty() && !hasCap) {
            throw outOfReach(population, asked);
        }
        long size = formulaTotal.orElse(Outlook.HORIZON);
        long largest = population.largestStudy();
        StudyRules design = asked.withCap(hasCap ? asked.cap() : Math.max(LEAST_CAP, CAP_FACTOR * size));
        if (design.cap() > largest && size > largest / 2) {
            return new SimulatedDesign(request, asked, formulaTotal, Optional.empty());
        }
        design = design.withCap(Math.min(design.cap(), largest));
        Simulator simulator =
                new Simulator(population, design, request.inference().z(), request.seed(), context);
        OptionalLong work = simulator.workPerStudy();
        if (work.isEmpty()) {
            return new SimulatedDesign(request, asked, formulaTotal, Optional.empty());
        }
        return new SimulatedDesign(
                request,
                design,
                formulaTotal,
                Optional.of(simulator.run(runs(population, work.getAsLong(), request.runs()))));
    }

    SimulatedPopulation population() {
        return request.assumptions().population();
    }

    private static int runs(SimulatedPopulation population, long workPerStudy, Optional<Long> asked) {
        long affordable = Math.max(FEWEST_RUNS, USUAL_WORK / workPerStudy / FEWEST_RUNS * FEWEST_RUNS);
        long runs = asked.orElse(Math.min(population.usualRuns(), affordable));
        if (runs > MOST_WORK / workPerStudy) {
            throw new InvalidInputException(
                    PlanningMethod.RUNS,
                    "--runs " + runs + " would take too long for studies of this size. Give at most "
                            + MOST_WORK / workPerStudy + ".");
        }
        return (int) runs;
    }

    private static UnattainableException outOfReach(SimulatedPopulation population, StudyRules design) {
        StudyRules unlimited =
                new StudyRules(design.target(), design.batching(), design.start(), design.cap(), StudyRules.UNLIMITED);
        Outlook outlook = new Outlook(unlimited, population.bestFraction(), population::watchedVariance);
        if (outlook.finalTotal(0, 0).isEmpty()) {
            return new UnattainableException("The target needs more than a trillion subjects. Ask for less precision.");
        }
        double floor = population.watchedVariance((double) design.casesAvailable(), (double) Outlook.HORIZON);
        return new UnattainableException(
                "With " + Prose.count(design.casesAvailable(), "case")
                        + ", no number of controls is expected to meet the target"
                        + (Double.isFinite(floor)
                                ? ": the standard error cannot fall below " + Prose.number(Math.sqrt(floor))
                                : "")
                        + ". Raise --cases-available, ask for less precision, or give --cap to see what such a study achieves.");
    }
}
