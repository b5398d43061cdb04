package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.HierarchicalFamily.CLUSTERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Pasted;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.Elicitation;

/** Builds the two-stage prior from beliefs that an investigator can state. */
@Component(property = SampleSizeMethod.NAME + "=hierarchical-elicit")
public final class BeliefMethod implements SampleSizeMethod {
    private static final Parameter<Double> MEAN = Parameter.of(
                    "mean",
                    "Expected rate",
                    EffectOptions.SHARE,
                    "The rate of the outcome that you expect in a typical cluster.")
            .assumed(Variation.ODDS);

    private static final Parameter<Double> MEAN_LENGTH = Parameter.of(
                    "mean-length",
                    "Prior length for the mean",
                    HierarchicalFamily.LENGTHS,
                    "The full length of an interval in which, before the study, you are 95% sure that the mean of the"
                            + " clusters' rates lies.")
            .assumed(Variation.AMOUNT);

    private static final Parameter<Double> RANGE_LENGTH = Parameter.of(
                    "range-length",
                    "Prior length for the range",
                    HierarchicalFamily.LENGTHS,
                    "The full length of such an interval for the range of the rates.")
            .assumed(Variation.AMOUNT);

    private static final Parameter<Double> LENGTH_RATIO = Parameter.of(
                    "length-ratio",
                    "Ratio of the lengths",
                    NumberType.of(Bounds.from(0.01, 1000)),
                    "How many times as long the range's interval is as the mean's.")
            .assumed(Variation.AMOUNT);

    private static final Parameter<Double> PLANNED = Parameter.of(
                    "length",
                    "Study's length for the mean",
                    HierarchicalFamily.LENGTHS,
                    "The length that the study is to reach for the mean. If given, the prior is checked against it.")
            .under(Heading.TARGET);

    private static final Declaration DECLARATION = Declaration.named("hierarchical-elicit")
            .title("Prior from a belief")
            .serves(Purpose.CLUSTERS, Purpose.BUILD_PRIOR)
            .searchWords("elicitation", "beta prior", "expert opinion")
            .related("hierarchical", "hierarchical-pilot")
            .family(HierarchicalFamily.NAME)
            .question("Which beta prior for the centres' rates matches what I believe before the study?")
            .description(
                    "To plan with this prior, use hierarchical. The lengths are those of your belief now, not those"
                            + " that the study is to reach.")
            .parameters(MEAN, CLUSTERS, MEAN_LENGTH, RANGE_LENGTH, LENGTH_RATIO, PLANNED)
            .rules(Rule.required(MEAN), Rule.required(CLUSTERS), Rule.exactlyOne(MEAN_LENGTH, RANGE_LENGTH))
            .rules(Rule.onlyWhen(LENGTH_RATIO, RANGE_LENGTH.isGiven()), Rule.required(LENGTH_RATIO))
            .rules(Rule.refuse(
                    CLUSTERS,
                    RANGE_LENGTH.isGiven().and(CLUSTERS.is(1L)),
                    "--clusters is 1, and one rate has no range. Give 2 or more clusters, or --mean-length."))
            .example("From a belief about the mean", "--mean 0.75 --clusters 30 --mean-length 0.06 --length 0.025")
            .example("From a belief about the range", "--mean 0.75 --clusters 30 --range-length 0.1 --length-ratio 3.5")
            .citation(HierarchicalFamily.PAPER)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        double length = inputs.find(MEAN_LENGTH).orElseGet(() -> inputs.get(RANGE_LENGTH) / inputs.get(LENGTH_RATIO));
        Elicitation belief = new Elicitation(inputs.get(MEAN), inputs.get(CLUSTERS), length);
        Shapes prior = usablePrior(belief, inputs);
        List<Double> shapes = List.of(prior.a(), prior.b());
        String beta = HierarchicalFamily.words(prior);
        Result.Builder result = Result.headline("The prior is " + beta).told("prior", "Prior", Value.ofNumbers(shapes));
        Pasted.report(result, "hierarchical", PriorOptions.PRIOR, shapes);
        result.main("prior", "Prior")
                .main("prior-interval", "95% of rates")
                .answer("prior-weight", "Worth in subjects")
                .main("prior-share", "Share of precision")
                .section("What the prior implies");
        HierarchicalFamily.describe(result, "", "a cluster", prior);
        result.value("prior-sd", "Standard deviation between clusters", Value.of(Math.sqrt(prior.variance())))
                .value("prior-weight", "Subjects per cluster that the prior is worth", Value.of(belief.weight()))
                .value("mean-length", "Length of the 95% prior interval for the mean", Value.of(length));
        Optional<Double> planned = inputs.find(PLANNED);
        if (planned.isEmpty()) {
            result.note("If the study aims at a length above " + Prose.number(length / 2) + " for the mean, this prior"
                    + " assumes much of the answer beforehand. Give --length to check.");
        } else {
            double share = Math.min(1, Math.pow(planned.get() / length, 2));
            result.value(
                    "prior-share", "Share of the wanted precision that the prior supplies", Value.probability(share));
            if (length < 2 * planned.get()) {
                result.warning("The prior interval for the mean is less than twice the study's --length, so the prior"
                        + " assumes much of the answer beforehand and the study will look cheap. State a longer one"
                        + " unless earlier data support this.");
            }
        }
        List<Sentence> paragraph = new ArrayList<>();
        paragraph.add(Sentence.answer("The clusters' rates were given a " + beta
                        + " prior, by matching moments to an expected rate of " + Prose.exact(belief.mean())
                        + " and a 95% prior interval of length " + Prose.number(length) + " for the mean rate of "
                        + Prose.count(belief.clusters(), "cluster") + ".")
                .stating(MEAN, MEAN_LENGTH, CLUSTERS));
        if (inputs.isGiven(RANGE_LENGTH)) {
            paragraph.add(Sentence.assumption("That length follows from one of " + Prose.exact(inputs.get(RANGE_LENGTH))
                            + " for the range of their rates, which is taken to be "
                            + Prose.exact(inputs.get(LENGTH_RATIO)) + " times as long.")
                    .stating(RANGE_LENGTH, LENGTH_RATIO));
        }
        paragraph.add(Sentence.source("The method is that of", HierarchicalFamily.PAPER));
        return result.statement(paragraph);
    }

    private static Shapes usablePrior(Elicitation belief, Inputs inputs) {
        Parameter<Double> stated = inputs.isGiven(MEAN_LENGTH) ? MEAN_LENGTH : RANGE_LENGTH;
        double rarer = Math.min(belief.mean(), 1 - belief.mean());
        DoubleFunction<String> lengthAt = weight ->
                Prose.number(inputs.find(LENGTH_RATIO).orElse(1.0) * belief.longest() / Math.sqrt(weight + 1));
        String start = stated.option() + " " + Prose.exact(inputs.get(stated));
        if (!(rarer * belief.weight() >= HierarchicalFamily.SHAPES.lower())) {
            throw new InvalidInputException(
                    stated,
                    start + " is too long: rates with a mean of " + Prose.exact(belief.mean()) + " cannot vary so much."
                            + " Give less than " + lengthAt.apply(HierarchicalFamily.SHAPES.lower() / rarer) + ".");
        } else if ((1 - rarer) * belief.weight() > HierarchicalFamily.SHAPES.upper()) {
            throw new InvalidInputException(
                    stated,
                    start + " is too short: the prior would be worth over a billion subjects. Give more than "
                            + lengthAt.apply(HierarchicalFamily.SHAPES.upper() / (1 - rarer)) + ".");
        }
        return belief.prior();
    }
}
