package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.HierarchicalFamily.HYPERPRIOR;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Pasted;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.engine.PilotPosterior;
import org.samplesize.method.hierarchical.model.RateSummary;

/** Updates a hyperprior with the counts of a pilot study. */
@Component(property = SampleSizeMethod.NAME + "=hierarchical-pilot")
public final class PilotMethod implements SampleSizeMethod {
    private static final Parameter<RateSummary> TARGET = Parameter.of(
                    "target",
                    "Target",
                    new ChoiceType<>(List.of(
                            RateSummary.MEAN, RateSummary.MEDIAN, RateSummary.MIN, RateSummary.MAX, RateSummary.RANGE)),
                    "The summary of the pilot clusters' rates for which to give an interval.")
            .withDefault(RateSummary.MEAN)
            .under(Heading.TARGET);

    private static final Parameter<Long> DRAWS = Parameter.of(
                    "draws",
                    "Draws",
                    new WholeType(1000, 2_000_000),
                    "The posterior draws behind the intervals: by default 100,000, and more for levels above 99.98%."
                            + " The hyperprior does not depend on them.")
            .advanced()
            .under(Heading.COMPUTATION);

    private static final Declaration DECLARATION = Declaration.named("hierarchical-pilot")
            .title("Prior from a pilot")
            .serves(Purpose.CLUSTERS, Purpose.BUILD_PRIOR)
            .serves(Purpose.CLUSTERS, Purpose.ANALYSE)
            .searchWords("shrinkage", "empirical Bayes", "hospitals", "hyperprior")
            .related("hierarchical", "hierarchical-profile", "hierarchical-elicit")
            .family(HierarchicalFamily.NAME)
            .question("What does a pilot study say about the centres' rates, and which hyperprior follows from it?")
            .description("Gives the --hyperprior of hierarchical: the gammas that match the posterior means and"
                    + " variances of a and b. The pilot's clusters may differ in size.")
            .parameters(PilotData.DATA, HYPERPRIOR, TARGET, Options.LEVEL)
            .parameters(PatientRows.OUTCOME, FileOptions.COUNT_COLUMN, PatientRows.EVENT_LABEL)
            .parameters(PilotData.EVENTS, PilotData.TRIALS, PilotData.NAMES, PilotData.TOTALS, DRAWS, Options.SEED)
            .rules(Stream.of(PilotData.EVENTS, PilotData.TRIALS, PilotData.TOTALS)
                    .map(option -> Rule.onlyWhen(option, PatientRows.OUTCOME.isLeftOut()))
                    .toList())
            .rules(Rule.required(PilotData.DATA), Rule.required(HYPERPRIOR))
            .rules(Rule.check(DRAWS, inputs -> HierarchicalOptions.tooFewDraws(inputs, DRAWS, 10)))
            .example("A made-up pilot in 12 hospitals", "--data example:pilot-hospitals.csv --hyperprior 2,0.1,2,0.3")
            .example(
                    "The range of their rates",
                    "--data example:pilot-hospitals.csv --hyperprior 2,0.1,2,0.3 --target range")
            .example(
                    "A row for each patient",
                    "--data example:pilot-patients.csv --outcome-column readmitted --hyperprior 2,0.3,2,0.1")
            .citation(HierarchicalFamily.PAPER)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        PilotData data = PilotData.from(inputs);
        RateSummary target = inputs.get(TARGET);
        if (data.counts().size() < target.fewestClusters()) {
            throw new InvalidInputException(
                    TARGET, "--target range needs 2 or more clusters, and --data has 1. Use --target mean.");
        }
        context.progress("Integrating over a and b", 0);
        Hyperprior before = HierarchicalFamily.hyperprior(inputs);
        PilotPosterior posterior = PilotPosterior.integrate(before, data.counts());
        double level = inputs.get(Options.LEVEL);
        long seed = inputs.get(Options.SEED);
        int draws = inputs.find(DRAWS)
                .orElse(Math.max(100_000, Math.round(20 / (1 - level))))
                .intValue();
        PilotPosterior.Summary summary = posterior.summary(target, level, draws, seed, context);
        Hyperprior updated = posterior.updated();
        Value parts = Value.ofNumbers(HierarchicalFamily.parts(updated));
        Interval interval = summary.interval();
        String limit = " limit of the " + Prose.statedPercent(level) + " interval";

        Result.Builder result = Result.headline("The updated hyperprior is " + parts.text())
                .told("hyperprior", "Updated hyperprior", parts);
        Pasted.report(result, "hierarchical", HYPERPRIOR, HierarchicalFamily.parts(updated));
        Shapes typical = updated.means();
        Pasted.report(
                result,
                "profile-option",
                "Find the patients needed to judge a centre",
                "hierarchical-profile",
                PriorOptions.PRIOR,
                List.of(typical.a(), typical.b()));
        result.main("hyperprior", "Hyperprior")
                .answer("median", "Estimate")
                .main("lower", "Lower limit")
                .main("upper", "Upper limit")
                .section("What the pilot says about " + target.noun())
                .value("median", "Posterior median", Value.of(summary.median()))
                .value("lower", "Lower" + limit, Value.of(interval.lower()))
                .value("upper", "Upper" + limit, Value.of(interval.upper()))
                .value("standard-error", "Simulation standard error of a limit", Value.of(summary.standardError()))
                .section("What it says about other clusters")
                .value("new-rate", "Expected rate of a new cluster", Value.of(posterior.newRate()))
                .value("new-rate-sd", "Posterior standard deviation of that", Value.of(posterior.newRateSd()))
                .value("correlation", "Posterior correlation of a and b", Value.of(posterior.correlation()))
                .table(table(data, posterior.rates(level, draws, seed, context), level));
        notes(result, data, posterior, updated);
        List<Sentence> paragraph = new ArrayList<>();
        paragraph.add(Sentence.design("A pilot study had " + Prose.count(data.events(), "event") + " among "
                        + Prose.count(data.trials(), "subject") + " in "
                        + Prose.count(data.counts().size(), "cluster") + ".")
                .stating(PilotData.DATA));
        paragraph.add(Sentence.assumption("Their rates were taken to come from a Beta(a, b) distribution, with "
                        + HierarchicalFamily.words(before) + ".")
                .stating(HYPERPRIOR));
        paragraph.add(Sentence.answer("The " + HierarchicalFamily.interval(level) + " for " + target.ofOwnClusters()
                        + " is " + Prose.number(interval.lower()) + " to " + Prose.number(interval.upper()) + ".")
                .stating(TARGET, Options.LEVEL));
        paragraph.add(Sentence.answer(
                "Matching the posterior means and variances gives " + HierarchicalFamily.words(updated) + "."));
        reading(inputs).ifPresent(paragraph::add);
        paragraph.add(Sentence.source("The method is that of", HierarchicalFamily.PAPER));
        return result.statement(paragraph);
    }

    /** The sentence on how the file was read, if the user gave any option for that. */
    private static Optional<Sentence> reading(Inputs inputs) {
        Map<Parameter<?>, String> phrases = new LinkedHashMap<>();
        BiConsumer<Parameter<String>, String> column = (option, contents) ->
                inputs.find(option).ifPresent(name -> phrases.put(option, contents + " in the column " + name));
        column.accept(PilotData.NAMES, "the clusters");
        column.accept(PilotData.EVENTS, "the events");
        column.accept(PilotData.TRIALS, "the trials");
        column.accept(PatientRows.OUTCOME, "the outcome");
        column.accept(FileOptions.COUNT_COLUMN, "each row's number of subjects");
        inputs.find(PatientRows.EVENT_LABEL)
                .ifPresent(code -> phrases.put(PatientRows.EVENT_LABEL, "an event coded as " + code));
        inputs.find(PilotData.TOTALS)
                .ifPresent(totals -> phrases.put(
                        PilotData.TOTALS,
                        totals == PilotData.Totals.KEEP ? "every row taken as a cluster" : "any totals left out"));
        phrases.keySet().removeIf(option -> !inputs.isGiven(option));
        if (phrases.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                Sentence.design("The pilot's file was read with " + Prose.all(List.copyOf(phrases.values())) + ".")
                        .stating(List.copyOf(phrases.keySet())));
    }

    private static void notes(Result.Builder result, PilotData data, PilotPosterior posterior, Hyperprior updated) {
        result.notes(data.notes());
        if (data.repeatsNames()) {
            result.warning("Some rows name the same cluster, and were taken as separate clusters. If they are one, add"
                    + " their counts into one row.");
        }
        if (data.events() == 0 || data.events() == data.trials()) {
            result.warning(
                    (data.events() == 0 ? "No" : "Every") + " subject had the event, so the pilot only bounds the"
                            + " rates, and the result leans on --hyperprior. Try others.");
        }
        if (Math.abs(posterior.correlation()) > 0.3) {
            result.note("A hyperprior treats a and b as independent, so the updated one drops their correlation. It is"
                    + " therefore only an approximation to what the pilot says, and usually less sure of the typical"
                    + " rate.");
        }
        if (!DoubleStream.of(updated.shapeOfA(), updated.shapeOfB()).allMatch(HierarchicalFamily.SHAPES::contains)
                || !DoubleStream.of(updated.rateOfA(), updated.rateOfB())
                        .allMatch(HierarchicalFamily.RATES::contains)) {
            result.warning("The updated hyperprior is more extreme than hierarchical accepts. Start from a milder"
                    + " --hyperprior.");
        }
    }

    private static Table table(PilotData data, List<PilotPosterior.Rate> rates, double level) {
        ClusterCounts counts = data.counts();
        return Table.ofRows(
                        "clusters",
                        "Each cluster's rate, with its " + Prose.statedPercent(level) + " interval",
                        counts.size())
                .column("cluster", "Cluster", i -> Value.of(data.names().get(i)))
                .column("events", "Events", i -> Value.of(counts.events(i)))
                .column("trials", "Trials", i -> Value.of(counts.trials(i)))
                .column("observed", "Observed", i -> Value.of((double) counts.events(i) / counts.trials(i)))
                .column("rate", "Posterior mean", i -> Value.of(rates.get(i).mean()))
                .column("lower", "Lower", i -> Value.of(rates.get(i).interval().lower()))
                .column("upper", "Upper", i -> Value.of(rates.get(i).interval().upper()))
                .build();
    }
}
