package org.samplesize.method.sequential;

import static org.samplesize.method.sequential.Assumptions.DISTRIBUTION;
import static org.samplesize.method.sequential.Assumptions.EXPOSURE;
import static org.samplesize.method.sequential.Assumptions.EXPOSURE_SD;
import static org.samplesize.method.sequential.Assumptions.ODDS_RATIO;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.Options;

/** Plans a sequential case-control study. */
@Component(property = {SampleSizeMethod.NAME + "=sequential", "service.ranking:Integer=60"})
public final class PlanningMethod implements SampleSizeMethod {
    static final Parameter<Long> RUNS = Parameter.of(
                    "runs",
                    "Simulated studies",
                    new WholeType(10, 400_000),
                    "By default 40,000 for a binary exposure and 1,000 for the others, or fewer if each is very large.")
            .advanced()
            .under(Heading.COMPUTATION);

    private static final Parameter<Long> CAP = SequentialFamily.CAP.withHelp(
            "Stop at this total, target met or not. By default " + SimulatedDesign.CAP_FACTOR
                    + " times the large-sample size, and at least " + Prose.whole(SimulatedDesign.LEAST_CAP) + ".");

    private static final Declaration DECLARATION = Declaration.named("sequential")
            .title("Sequential plan")
            .serves(Purpose.CASE_CONTROL, Purpose.ESTIMATE)
            .essentials("exposure", "odds-ratio", "standard-error", "half-width", "batch", "cap")
            .searchWords("adaptive", "stopping rule", "optimal allocation", "two-stage")
            .related("sequential-next", "odds-ratio-precision", "odds-ratio")
            .family(SequentialFamily.NAME)
            .question(
                    "How large will a study be that picks a case or a control at each step and stops when precise enough?")
            .description("The study steers itself to the best share of cases and needs no guess of the odds ratio. The"
                    + " values given here only predict its size, by formula and by simulation. To run the study, give"
                    + " sequential-next the same stopping options.")
            .parameters(DISTRIBUTION, EXPOSURE, EXPOSURE_SD, ODDS_RATIO)
            .parameters(
                    SequentialFamily.STANDARD_ERROR, SequentialFamily.HALF_WIDTH, SequentialFamily.COST, Options.LEVEL)
            .parameters(SequentialFamily.BATCH, SequentialFamily.START, CAP, SequentialFamily.CASES_AVAILABLE)
            .parameters(
                    SequentialFamily.BATCH_LIMIT,
                    SequentialFamily.PRIOR,
                    SequentialFamily.EFFECT_PRIOR,
                    SequentialFamily.STOP_ON,
                    RUNS,
                    Options.SEED)
            .rules(Rule.required(ODDS_RATIO), Rule.requiredWhen(EXPOSURE, DISTRIBUTION.is(ExposureDistribution.BINARY)))
            .rules(Rule.onlyWhen(EXPOSURE_SD, DISTRIBUTION.is(ExposureDistribution.NORMAL)))
            .rules(Rule.onlyWhen(SequentialFamily.BATCH_LIMIT, SequentialFamily.BATCH.is(NumberOrWord.WORD)))
            .rules(Rule.onlyWhen(SequentialFamily.PRIOR, DISTRIBUTION.is(ExposureDistribution.BINARY)))
            .rules(Rule.onlyWhen(
                    SequentialFamily.EFFECT_PRIOR,
                    DISTRIBUTION.is(
                            ExposureDistribution.NORMAL,
                            ExposureDistribution.EXPONENTIAL,
                            ExposureDistribution.POISSON)))
            .rules(SequentialFamily.rules())
            .example("Stop at a standard error of 0.4", "--exposure 0.2 --odds-ratio 3 --standard-error 0.4")
            .example(
                    "Know the odds ratio within a factor of 2, in batches of 20",
                    "--exposure 0.1 --odds-ratio 4 --half-width 0.693 --batch 20 --cap 300")
            .example("A measured exposure", "--exposure-law normal --odds-ratio 2 --cost 0.002")
            .citation(SequentialFamily.PAPER)
            .citation(SequentialFamily.CHEN)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        return new PlanningReport(SimulatedDesign.of(PlanRequest.read(inputs), context)).result(context.wantsCurves());
    }
}
