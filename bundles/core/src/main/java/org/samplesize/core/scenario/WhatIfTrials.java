package org.samplesize.core.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.samplesize.api.input.Arrangement;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Unknown;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.sampling.Replicates;

/** Runs a calculation again with each assumed number changed. */
final class WhatIfTrials {
    private final InstalledMethod method;
    private final DataFiles files;
    private final Scenario planned;
    private final Result result;
    private final Map<String, String> options;
    private final CalculationContext context;

    /**
     * One column of results in the table.
     *
     * @param options those to run, before an assumption is changed
     * @param planned the value to read from each result, as it is with no assumption changed
     */
    private record Question(Map<String, String> options, CalculationContext context, Quantity planned) {}

    WhatIfTrials(Sheet sheet, DataFiles files, CalculationContext context) {
        method = sheet.calculation().method();
        this.files = files;
        planned = sheet.first();
        result = planned.result().orElseThrow();
        this.context =
                result.side().map(context::withPlannedSide).orElse(context).withCurves(false);
        options = sheet.options(planned);
    }

    WhatIf run(double factor) {
        List<Question> questions = questions();
        List<Map.Entry<Guess, Double>> changes = Guess.of(planned.inputs(), options).stream()
                .flatMap(guess -> guess.alternatives(factor).stream().map(value -> Map.entry(guess, value)))
                .toList();
        List<WhatIf.Trial> trials = Replicates.map(context, "What if", changes.size(), i -> {
            Guess guess = changes.get(i).getKey();
            double value = changes.get(i).getValue();
            return new WhatIf.Trial(
                    guess,
                    value,
                    questions.stream()
                            .map(question -> ask(guess.changed(question.options(), value), question.context()))
                            .toList());
        });
        return new WhatIf(
                factor, result.side(), questions.stream().map(Question::planned).toList(), trials);
    }

    /**
     * The columns: what the planned size achieves, and the size that would be needed. A method that declares neither gets
     * one column, for its answer.
     */
    private List<Question> questions() {
        Arrangement arrangement = method.declaration().signature().arrangement();
        List<Unknown> unknowns = arrangement.unknowns(options);
        Optional<Unknown> assessment =
                unknowns.stream().filter(unknown -> !unknown.sizes().isEmpty()).findFirst();
        Optional<String> achievement = result.highlights().achievement();
        if (assessment.isEmpty() || achievement.isEmpty()) {
            return question(options, WhatIfTrials::answerOf).stream().toList();
        }
        Rephrasing rephrasing = new Rephrasing(method, files, options, result);
        boolean sizeIsGiven = arrangement.asked(options).equals(assessment);
        return Stream.of(
                        question(
                                sizeIsGiven ? options : rephrasing.asking(assessment.get()),
                                found -> main(result, achievement)
                                        .flatMap(own -> found.value(own.key())
                                                .map(value -> new Quantity(own.key(), own.label(), value)))),
                        question(
                                sizeIsGiven ? rephrasing.asking(unknowns.get(0)) : options,
                                found -> found.highlights().answer().equals(achievement)
                                        ? Optional.empty()
                                        : answerOf(found)))
                .flatMap(Optional::stream)
                .toList();
    }

    /**
     * The question that these options ask, if its result has a number to follow. It is run without the method's checks,
     * which are slow, unless that number comes from them.
     */
    private Optional<Question> question(Map<String, String> asked, Function<Result, Optional<Quantity>> reading) {
        CalculationContext each = context.withProgress(CalculationContext.ProgressListener.NONE);
        return Stream.of(each.withChecks(() -> false), each)
                .flatMap(runContext -> ask(asked, runContext)
                        .result()
                        .flatMap(reading)
                        .filter(found ->
                                DisplayText.number(Optional.of(found.value())).isPresent())
                        .map(found -> new Question(asked, runContext.withThreads(1), found))
                        .stream())
                .findFirst();
    }

    private static Optional<Quantity> answerOf(Result found) {
        return main(found, found.highlights().answer())
                .or(() -> found.quantities().stream().findFirst());
    }

    private static Optional<Quantity> main(Result found, Optional<String> key) {
        return found.highlights().values().stream()
                .filter(quantity -> key.equals(Optional.of(quantity.key())))
                .findFirst();
    }

    private Scenario ask(Map<String, String> asked, CalculationContext runContext) {
        try {
            return Grid.scenario(method, method.read(asked, files), runContext);
        } catch (InvalidInputException e) {
            return new Scenario(planned.inputs(), new Outcome.Refused(e.problems()));
        }
    }
}
