package org.samplesize.method.sequential;

import static org.samplesize.method.sequential.StudyFile.CASE_COLUMN;
import static org.samplesize.method.sequential.StudyFile.CASE_LABEL;
import static org.samplesize.method.sequential.StudyFile.DATA;
import static org.samplesize.method.sequential.StudyFile.EXPOSED_LABEL;
import static org.samplesize.method.sequential.StudyFile.EXPOSURE_COLUMN;
import static org.samplesize.method.sequential.StudyFile.WEIGHTS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Result;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.design.Options;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.sequential.rule.Batching;
import org.samplesize.method.sequential.rule.StudyRules;

/** Steers a running sequential case-control study. */
@Component(property = SampleSizeMethod.NAME + "=sequential-next")
public final class SteeringMethod implements SampleSizeMethod {
    static final Parameter<TwoByTwo> TABLE = Parameter.of(
                    "table", "Table so far", TwoByTwoType.COUNTS, "The subjects so far, for one binary exposure.")
            .under(Heading.DATA);

    static final Parameter<Long> NEW_CASES = Parameter.of(
                    "new-cases",
                    "Newly arrived cases",
                    new WholeType(1, SequentialFamily.LARGEST_BATCH),
                    "Cases that have arrived and are not yet in the data. The answer is the number of controls to add.")
            .under(SequentialFamily.RECRUITMENT);

    static final Parameter<Long> LEAST_CONTROLS = Parameter.of(
                    "least-controls",
                    "Fewest new controls",
                    new WholeType(0, SequentialFamily.LARGEST_BATCH),
                    "The fewest controls to add for the new cases together.")
            .withDefault(0L)
            .advanced()
            .under(SequentialFamily.RECRUITMENT);

    private static final Parameter<Long> BATCH_LIMIT = SequentialFamily.BATCH_LIMIT.withHelp(
            "The most subjects in an adaptive batch, or the most controls for the new cases.");

    private static final Parameter<List<Double>> EFFECT_PRIOR = SequentialFamily.EFFECT_PRIOR.withHelp(
            SequentialFamily.EFFECT_PRIOR.help() + " With several columns, give one pair for all or a pair for each.");

    private static final Declaration DECLARATION = Declaration.named("sequential-next")
            .title("Whom to recruit next")
            .serves(Purpose.CASE_CONTROL, Purpose.ANALYSE)
            .essentials("table", "data", "standard-error", "half-width", "batch")
            .searchWords("interim analysis", "adaptive", "stopping rule", "recruitment")
            .related("sequential")
            .family(SequentialFamily.NAME)
            .question("Should my running study stop, and if not, whom do I recruit next?")
            .description("Run it after each subject or batch, always with the same stopping options. It keeps no record"
                    + " and never changes the data file. The analysis is unmatched.")
            .parameters(TABLE, DATA, CASE_COLUMN, EXPOSURE_COLUMN, WEIGHTS)
            .parameters(FileOptions.CATEGORICAL, FileOptions.COUNT_COLUMN)
            .parameters(
                    SequentialFamily.STANDARD_ERROR, SequentialFamily.HALF_WIDTH, SequentialFamily.COST, Options.LEVEL)
            .parameters(
                    SequentialFamily.BATCH,
                    NEW_CASES,
                    SequentialFamily.START,
                    SequentialFamily.CAP,
                    SequentialFamily.CASES_AVAILABLE)
            .parameters(
                    BATCH_LIMIT,
                    LEAST_CONTROLS,
                    CASE_LABEL,
                    EXPOSED_LABEL,
                    SequentialFamily.PRIOR,
                    EFFECT_PRIOR,
                    SequentialFamily.STOP_ON)
            .rules(Rule.exactlyOne(TABLE, DATA))
            .rules(Stream.of(
                            CASE_COLUMN,
                            EXPOSURE_COLUMN,
                            WEIGHTS,
                            FileOptions.CATEGORICAL,
                            FileOptions.COUNT_COLUMN,
                            CASE_LABEL,
                            EXPOSED_LABEL)
                    .map(parameter -> Rule.onlyWhen(parameter, DATA.isGiven()))
                    .toList())
            .rules(Rule.onlyWhen(EFFECT_PRIOR, DATA.isGiven().and(SequentialFamily.PRIOR.isLeftOut())))
            .rules(
                    Rule.onlyWhen(NEW_CASES, SequentialFamily.BATCH.isLeftOut()),
                    Rule.onlyWhen(LEAST_CONTROLS, NEW_CASES.isGiven()))
            .rules(Rule.onlyWhen(
                    BATCH_LIMIT, SequentialFamily.BATCH.is(NumberOrWord.WORD).or(NEW_CASES.isGiven())))
            .rules(Rule.check(LEAST_CONTROLS, SteeringMethod::leastAboveLimit))
            .rules(SequentialFamily.rules())
            .example("From the table so far", "--table 3,17,14,6 --standard-error 0.5")
            .example(
                    "The next ten, from the study's file",
                    "--data example:interim-recruited.csv --half-width 0.693 --batch 10")
            .example(
                    "Adjusting for a covariate",
                    "--data example:interim-adjusted.csv --exposure-column exposure,covariate --weights 1,0 --standard-error 0.5")
            .example("The controls for two new cases", "--table 40,3,5,12 --cost 0.005 --new-cases 2")
            .citation(SequentialFamily.PAPER)
            .citation(SequentialFamily.CHEN)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        Batching batching = batching(inputs);
        Inference inference = Inference.read(inputs);
        Interim interim = inputs.isGiven(TABLE)
                ? Interim.ofTable(inputs.get(TABLE), inference)
                : Interim.ofFile(StudyFile.from(inputs, inference), inference, batching, context);
        boolean isBinary = interim.file().map(StudyFile::isBinary).orElse(true);
        StudyRules design = SequentialFamily.studyRules(inputs, isBinary, batching);
        check(interim.sizes(), design, inputs.isGiven(TABLE) ? TABLE : DATA);
        Doubts doubts = interim.file()
                .map(file -> Doubts.of(interim, file, design, inference))
                .orElse(Doubts.NONE);
        return new AdviceReport(Advice.of(design, interim.evidence()), interim, design, doubts, inference).result();
    }

    private static Batching batching(Inputs inputs) {
        if (!inputs.isGiven(NEW_CASES)) {
            return SequentialFamily.batching(inputs);
        }
        return new Batching.ForNewCases(
                inputs.get(NEW_CASES),
                inputs.get(LEAST_CONTROLS),
                inputs.find(BATCH_LIMIT).orElse(StudyRules.UNLIMITED));
    }

    private static void check(StudySize sizes, StudyRules design, Parameter<?> source) {
        if (sizes.cases() == 0 || sizes.controls() == 0) {
            throw new InvalidInputException(
                    source,
                    source.option() + " has " + Protocol.words(sizes)
                            + ", and both arms are needed. First recruit the starting" + " sample of "
                            + Protocol.words(design.startingSample()) + ".");
        }
        long arrived = design.batching() instanceof Batching.ForNewCases arrivals ? arrivals.arrived() : 0;
        if (sizes.cases() + arrived > design.casesAvailable()) {
            throw new InvalidInputException(
                    SequentialFamily.CASES_AVAILABLE,
                    "--cases-available counts the cases already recruited" + (arrived > 0 ? " and --new-cases" : "")
                            + ", which come to " + (sizes.cases() + arrived) + ". Give at least that.");
        }
    }

    private static Optional<String> leastAboveLimit(Inputs inputs) {
        long most = inputs.find(BATCH_LIMIT).orElse(StudyRules.UNLIMITED);
        if (inputs.find(LEAST_CONTROLS).orElse(0L) > most) {
            return Optional.of("--least-controls is above --batch-limit. Give " + most + " or fewer.");
        }
        return Optional.empty();
    }
}
