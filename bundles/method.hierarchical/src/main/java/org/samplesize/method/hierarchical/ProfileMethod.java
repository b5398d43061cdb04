package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.ProfileOptions.ALPHA;
import static org.samplesize.method.hierarchical.ProfileOptions.BENCHMARK;
import static org.samplesize.method.hierarchical.ProfileOptions.BETWEEN_SD;
import static org.samplesize.method.hierarchical.ProfileOptions.CERTAINTY;
import static org.samplesize.method.hierarchical.ProfileOptions.EVENT_RATE;
import static org.samplesize.method.hierarchical.ProfileOptions.ICC;
import static org.samplesize.method.hierarchical.ProfileOptions.LENGTH;
import static org.samplesize.method.hierarchical.ProfileOptions.MEAN;
import static org.samplesize.method.hierarchical.ProfileOptions.OUTCOME;
import static org.samplesize.method.hierarchical.ProfileOptions.PER_CLUSTER;
import static org.samplesize.method.hierarchical.ProfileOptions.POOR;
import static org.samplesize.method.hierarchical.ProfileOptions.POWER;
import static org.samplesize.method.hierarchical.ProfileOptions.PRIOR;
import static org.samplesize.method.hierarchical.ProfileOptions.RELIABILITY;
import static org.samplesize.method.hierarchical.ProfileOptions.SIDES;
import static org.samplesize.method.hierarchical.ProfileOptions.VOLUME;
import static org.samplesize.method.hierarchical.ProfileOptions.WITHIN_SD;

import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.Options;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;
import org.samplesize.method.hierarchical.profile.Caseload;
import org.samplesize.method.hierarchical.profile.Centres;
import org.samplesize.method.hierarchical.profile.Flagging;

/** The patients that one centre needs before it can be judged. */
@Component(property = SampleSizeMethod.NAME + "=hierarchical-profile")
public final class ProfileMethod implements SampleSizeMethod {
    private static final Declaration DECLARATION = Declaration.named("hierarchical-profile")
            .title("Judging one centre")
            .serves(Purpose.CLUSTERS, Purpose.DETECT)
            .essentials("outcome", "mean", "icc", "poor", "power", "volume", "per-cluster")
            .searchWords(
                    "provider profiling",
                    "hospital",
                    "surgeon",
                    "outlier",
                    "funnel plot",
                    "minimum caseload",
                    "reliability",
                    "league table",
                    "case-mix",
                    "SMR",
                    "ICC")
            .related("hierarchical-pilot", "hierarchical")
            .family(HierarchicalFamily.NAME)
            .question("How many patients must a hospital or surgeon have before a poor one is flagged?")
            .description(
                    "The centres' true values come from a known population. A centre is flagged by its posterior, and"
                            + " for comparison by a funnel plot. The outcome may be yes or no, a count against the number"
                            + " expected, or a measurement.")
            .parameters(OUTCOME, MEAN, ICC, PRIOR, EVENT_RATE, WITHIN_SD, BETWEEN_SD)
            .parameters(POOR, BENCHMARK, POWER, CERTAINTY, ALPHA, SIDES, RELIABILITY, LENGTH, Options.LEVEL)
            .parameters(PER_CLUSTER, VOLUME, Dropout.DROPOUT)
            .rules(ProfileOptions.rules())
            .example("To catch a rate of 10% where 5% is usual", "--mean 0.05 --icc 0.01 --poor 0.1")
            .example(
                    "Half as many events again as case-mix predicts, at 200 patients a year",
                    "--outcome count --event-rate 0.08 --between-sd 0.25 --poor 1.5 --volume 200")
            .example(
                    "A reliability of 0.7 for a measurement",
                    "--outcome measure --within-sd 10 --between-sd 2 --reliability 0.7")
            .citation(HierarchicalFamily.PAPER)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        context.checkCancelled();
        Centres centres = ProfileOptions.centres(inputs);
        Optional<Flagging> flagging = ProfileOptions.flagging(centres, inputs);
        if (flagging.isPresent()
                && context.plannedSide().orElse(flagging.get().side())
                        != flagging.get().side()) {
            throw new UnattainableException(
                    "The poor value now lies on the other side of the average centre from the one that was planned"
                            + " for.");
        }
        Caseload size = size(centres, flagging, inputs, context);
        Optional<Caseload> byFunnel = inputs.find(POWER)
                .flatMap(power -> centres.caseload(power, flagging.orElseThrow(), Flagging.Kind.FUNNEL, context));
        return new ProfileReport(inputs, centres, flagging, size, byFunnel.map(Caseload::patients)).result(context);
    }

    private static Caseload size(Centres centres, Optional<Flagging> flagging, Inputs inputs, Context context) {
        long most = centres.mostPatients();
        if (inputs.isGiven(PER_CLUSTER)) {
            if (inputs.get(PER_CLUSTER) > most) {
                throw new InvalidInputException(
                        PER_CLUSTER,
                        "--per-cluster times --event-rate is over 100,000 events. Give at most " + most + " patients.");
            }
            return new Caseload(inputs.get(PER_CLUSTER), OptionalLong.empty());
        }
        Optional<Caseload> found;
        if (inputs.isGiven(RELIABILITY)) {
            double patients = Math.max(
                    1,
                    Math.ceil(centres.priorWeight() * inputs.get(RELIABILITY) / (1 - inputs.get(RELIABILITY)) - 1e-9));
            found = patients > most
                    ? Optional.empty()
                    : Optional.of(new Caseload((long) patients, OptionalLong.empty()));
        } else if (inputs.isGiven(LENGTH)) {
            found = forLength(centres, inputs.get(LENGTH), inputs.get(Options.LEVEL), context);
        } else {
            found = centres.caseload(inputs.get(POWER), flagging.orElseThrow(), Flagging.Kind.POSTERIOR, context);
        }
        return found.orElseThrow(() -> new UnattainableException(
                "The aim needs more than " + Prose.whole(most) + " patients in a centre, which is this method's limit. "
                        + (inputs.find(POWER).isPresent()
                                ? "Move --poor further from the benchmark, or lower --power or --certainty."
                                : "Try a less demanding aim.")));
    }

    /**
     * The size at which the average interval is short enough. Under a skewed population the first patients can lengthen the
     * interval, so the search looks at least as far as {@link Centres#priorWeight} patients.
     */
    private static Optional<Caseload> forLength(Centres centres, double length, double level, Context context) {
        return SizeSearch.between(0, centres.mostPatients())
                .withTeeth(patients -> Teeth.NONE)
                .settledFrom((long) Math.min((double) centres.mostPatients(), Math.ceil(centres.priorWeight())))
                .lasting(patients -> {
                    context.checkCancelled();
                    return Math.min(
                            1e12, Math.pow(length / centres.averageLength(patients, level), 2) * (1 + Flagging.TIE));
                })
                .map(found -> new Caseload(found.size(), found.smaller()));
    }
}
