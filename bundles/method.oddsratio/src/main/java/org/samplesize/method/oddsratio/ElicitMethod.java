package org.samplesize.method.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.input.Variation;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Pasted;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.power.Effect;
import org.samplesize.method.oddsratio.model.PublishedResult;

/** Turns a published odds ratio and its interval into a prior table. */
@Component(property = SampleSizeMethod.NAME + "=odds-ratio-elicit")
public final class ElicitMethod implements SampleSizeMethod {

    /** An estimate further from the middle of its interval than this many standard errors is not Woolf's. */
    private static final double OFF_CENTRE = 0.3;

    private static final Parameter<List<Double>> INTERVAL = Parameter.of(
                    "odds-ratio-interval",
                    "Published interval",
                    limits(EffectOptions.RATIO),
                    "The 95% confidence interval of the published odds ratio.")
            .alsoCalled("ci")
            .under(Heading.ASSUMPTIONS);
    private static final Parameter<Double> ODDS_RATIO = EffectOptions.ODDS_RATIO.withHelp(
            "The published estimate. Left out, it is the middle of the interval on the log scale.");
    private static final Parameter<Long> CONTROLS = Parameter.of(
                    "controls",
                    "Published controls",
                    new WholeType(1, 1_000_000_000),
                    "The number of controls in the published study.")
            .under(Heading.ASSUMPTIONS);
    private static final Parameter<List<Double>> EXPOSURE_INTERVAL = Parameter.of(
                    "exposure-interval",
                    "Interval for the exposure",
                    limits(EffectOptions.SHARE),
                    "In place of --controls: a 95% interval for --exposure.")
            .under(Heading.ASSUMPTIONS);
    private static final Parameter<Double> DISCOUNT = Parameter.of(
                    "discount",
                    "Discount",
                    NumberType.probability(new Bounds(0, /* includesLower= */ true, 1, /* includesUpper= */ false)),
                    "The share of the published information to give up, since your study will differ. 0.5 halves every"
                            + " count.")
            .withDefault(0.0)
            .assumed(Variation.ODDS);

    private static final Declaration DECLARATION = Declaration.named("odds-ratio-elicit")
            .title("Prior from a publication")
            .serves(Purpose.CASE_CONTROL, Purpose.BUILD_PRIOR)
            .searchWords("elicitation", "published", "meta-analysis", "informative prior")
            .related("odds-ratio", "odds-ratio-posterior")
            .family(OddsRatioFamily.NAME)
            .question("Which prior table matches a published odds ratio and its interval?")
            .description("Gives the --prior of odds-ratio: the 2x2 table with the published odds ratio and the same"
                    + " variance by Woolf's formula.")
            .parameters(ODDS_RATIO, INTERVAL, EffectOptions.EXPOSURE, CONTROLS, EXPOSURE_INTERVAL, DISCOUNT)
            .rules(
                    Rule.required(INTERVAL),
                    Rule.required(EffectOptions.EXPOSURE),
                    Rule.exactlyOne(CONTROLS, EXPOSURE_INTERVAL))
            .rules(containsEstimate(INTERVAL, ODDS_RATIO), containsEstimate(EXPOSURE_INTERVAL, EffectOptions.EXPOSURE))
            .example(
                    "A published study with 200 controls, at half its weight",
                    "--odds-ratio 2 --odds-ratio-interval 1.1,3.6 --exposure 0.25 --controls 200 --discount 0.5")
            .example(
                    "From two intervals", "--odds-ratio-interval 1.1,3.6 --exposure 0.25 --exposure-interval 0.18,0.33")
            .citation(OddsRatioFamily.PAPER)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        List<Double> limits = inputs.get(INTERVAL);
        double middle = Math.sqrt(limits.get(0) * limits.get(1));
        PublishedResult published = new PublishedResult(
                inputs.find(ODDS_RATIO).orElse(middle),
                PublishedResult.variance(Math.log(limits.get(0)), Math.log(limits.get(1))),
                inputs.get(EffectOptions.EXPOSURE),
                controls(inputs));
        TwoByTwo prior = prior(published, inputs);
        OddsRatioPosterior belief = OddsRatioPosterior.of(prior);
        Interval interval = belief.on(Scale.RATIO).interval(0.95, IntervalKind.EQUAL_TAILED);
        Value cells = Value.ofNumbers(prior.cells());
        Result.Builder result =
                Result.headline("The prior table is " + cells.text()).told("prior", "Prior table", cells);
        Pasted.report(result, "odds-ratio", OddsRatioFamily.PRIOR, prior.cells());
        result.main("prior", "Prior table")
                .main("prior-interval", "95% limits")
                .answer("prior-cases", "Worth in cases")
                .main("prior-controls", "Worth in controls")
                .section("What the prior implies")
                .value(
                        "prior-interval",
                        "95% limits of the odds ratio, with equal tails",
                        Value.ofNumbers(List.of(interval.lower(), Math.min(Double.MAX_VALUE, interval.upper()))))
                .value(
                        "probability-above-one",
                        "Probability that it is above 1",
                        Value.probability(belief.probabilityAboveOne()))
                .value("prior-cases", "Cases that it is worth", Value.of(prior.cases()))
                .value("prior-controls", "Controls that it is worth", Value.of(prior.controls()));
        if (Math.abs(Math.log(published.oddsRatio() / middle)) > OFF_CENTRE * Math.sqrt(published.variance())) {
            result.warning(
                    "The estimate is far from the middle of its interval on the log scale, " + Prose.number(middle)
                            + ". The prior is centred on the estimate, so its limits are not those published. Check"
                            + " all three.");
        }
        if (context.wantsCurves()) {
            result.curve(Densities.of("The prior for the odds ratio", Scale.RATIO, List.of(Map.entry("Prior", belief)))
                    .with(Densities.marks(belief, Scale.RATIO, 0.95, IntervalKind.EQUAL_TAILED)));
        }
        List<Sentence> paragraph = origin(published, inputs);
        paragraph.add(Sentence.answer("That gives " + Prose.number(prior.a()) + " exposed and "
                + Prose.number(prior.b()) + " unexposed cases, and " + Prose.number(prior.c()) + " exposed and "
                + Prose.number(prior.d()) + " unexposed controls."));
        paragraph.add(Sentence.answer("Under this prior the odds ratio lies between " + Prose.number(interval.lower())
                + " and " + Prose.number(Math.min(Double.MAX_VALUE, interval.upper())) + " with probability 95%."));
        return result.statement(paragraph);
    }

    /** The published number of controls, or the number that would give the stated interval for the share exposed. */
    private static double controls(Inputs inputs) {
        if (inputs.isGiven(CONTROLS)) {
            return inputs.get(CONTROLS).doubleValue();
        }
        double exposure = inputs.get(EffectOptions.EXPOSURE);
        List<Double> logOdds = inputs.get(EXPOSURE_INTERVAL).stream()
                .map(share -> Math.log(share / (1 - share)))
                .toList();
        return 1 / (PublishedResult.variance(logOdds.get(0), logOdds.get(1)) * exposure * (1 - exposure));
    }

    private static TwoByTwo prior(PublishedResult published, Inputs inputs) {
        if (published.controls() <= published.fewestControls()) {
            throw new UnattainableException("No table has so short an interval: " + Prose.number(published.controls())
                    + " controls alone would give a longer one. The controls must exceed "
                    + Prose.number(published.fewestControls()) + ". Check "
                    + (inputs.isGiven(CONTROLS) ? CONTROLS : EXPOSURE_INTERVAL) + " and --exposure.");
        }
        TwoByTwo prior = published.table(1 - inputs.get(DISCOUNT));
        if (!prior.cells().stream().allMatch(OddsRatioPosterior.CELLS::contains)) {
            throw new UnattainableException(
                    "The table would be " + Value.ofNumbers(prior.cells()).text()
                            + ", but the cells of --prior run from 0.01 to a billion. Change --discount, or check"
                            + " the intervals.");
        }
        return prior;
    }

    /** The sentences that say what the prior was built from. */
    private static List<Sentence> origin(PublishedResult published, Inputs inputs) {
        List<Double> limits = inputs.get(INTERVAL);
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.assumption(
                        "The prior was built from a published odds ratio of " + Effect.spell(published.oddsRatio())
                                + " (95% interval " + Prose.exact(limits.get(0)) + " to " + Prose.exact(limits.get(1))
                                + "), with " + Prose.statedPercent(published.exposure()) + " of "
                                + (inputs.isGiven(CONTROLS) ? "" : "the equivalent of ")
                                + Prose.number(published.controls())
                                + " controls exposed, as the table that has that odds ratio and the same variance by"
                                + " Woolf's formula.")
                .stating(ODDS_RATIO, INTERVAL, EffectOptions.EXPOSURE, CONTROLS));
        if (inputs.isGiven(EXPOSURE_INTERVAL)) {
            List<Double> shares = inputs.get(EXPOSURE_INTERVAL);
            sentences.add(Sentence.assumption("That number of controls follows from a 95% interval of "
                            + Prose.statedPercent(shares.get(0)) + " to " + Prose.statedPercent(shares.get(1))
                            + " for the share exposed.")
                    .stating(EXPOSURE_INTERVAL));
        }
        if (inputs.get(DISCOUNT) > 0) {
            sentences.add(Sentence.allowance(
                            "Each count was discounted by " + Prose.statedPercent(inputs.get(DISCOUNT)) + ".")
                    .stating(DISCOUNT));
        }
        return sentences;
    }

    private static NumbersType limits(NumberType each) {
        return NumbersType.of(new NumbersType.Part("lower limit", each), new NumbersType.Part("upper limit", each));
    }

    /** The rule that an interval's limits are in rising order, and that its estimate lies between them. */
    private static Rule containsEstimate(Parameter<List<Double>> interval, Parameter<Double> estimate) {
        return Rule.check(interval, inputs -> {
            if (inputs.find(interval).isEmpty()) {
                return Optional.empty();
            }
            List<Double> limits = inputs.get(interval);
            if (!(limits.get(1) > limits.get(0) * (1 + 1e-9))) {
                return Optional.of(interval + " needs its lower limit first, and then a higher one.");
            }
            Optional<Double> value = inputs.find(estimate);
            if (value.isPresent() && (value.get() < limits.get(0) || value.get() > limits.get(1))) {
                return Optional.of(estimate + " " + Prose.exact(value.get()) + " lies outside " + interval
                        + ". Check all three numbers.");
            }
            return Optional.empty();
        });
    }
}
