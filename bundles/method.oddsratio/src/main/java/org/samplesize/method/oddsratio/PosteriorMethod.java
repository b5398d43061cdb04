package org.samplesize.method.oddsratio;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Posterior;
import org.samplesize.core.posterior.Scale;

/** The posterior of an odds ratio from one observed table. */
@Component(property = SampleSizeMethod.NAME + "=odds-ratio-posterior")
public final class PosteriorMethod implements SampleSizeMethod {
    private static final Parameter<TwoByTwo> TABLE = Parameter.of(
                    "table", "Observed table", TwoByTwoType.COUNTS, "The study's counts.")
            .under(Heading.DATA);

    private static final Declaration DECLARATION = Declaration.named("odds-ratio-posterior")
            .title("Posterior from a 2x2 table")
            .serves(Purpose.CASE_CONTROL, Purpose.ANALYSE)
            .searchWords("credible interval", "HPD", "2x2", "Bayesian analysis")
            .related("odds-ratio", "odds-ratio-elicit")
            .family(OddsRatioFamily.NAME)
            .question("Given the data, what is the odds ratio and its credible interval?")
            .parameters(OddsRatioFamily.PRIOR, TABLE, Options.LEVEL, Options.INTERVAL, OddsRatioFamily.SCALE)
            .rules(Rule.required(OddsRatioFamily.PRIOR), Rule.required(TABLE))
            .example("30 of 100 cases and 15 of 100 controls exposed", "--prior 3,4,4,12 --table 30,70,15,85")
            .citation(OddsRatioFamily.PAPER)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        TwoByTwo prior = inputs.get(OddsRatioFamily.PRIOR);
        TwoByTwo table = inputs.get(TABLE);
        IntervalKind kind = inputs.get(Options.INTERVAL);
        Scale scale = inputs.get(OddsRatioFamily.SCALE);
        double level = inputs.get(Options.LEVEL);
        OddsRatioPosterior oddsRatio = OddsRatioPosterior.of(prior.plus(table));
        Posterior posterior = oddsRatio.on(scale);
        Interval interval = posterior.interval(level, kind);
        if (Double.isInfinite(interval.upper())) {
            throw Obstacles.tooLong();
        }
        double median = posterior.quantile(0.5);
        String ends = Prose.number(interval.lower()) + " to " + Prose.number(interval.upper());
        Result.Builder result = Result.headline((scale == Scale.LOG ? "Log odds ratio " : "Odds ratio ")
                        + Prose.number(median) + " (" + Prose.statedPercent(level) + " credible interval " + ends + ")")
                .told("lower", "Lower end", Value.of(interval.lower()))
                .told("upper", "Upper end", Value.of(interval.upper()))
                .told("median", "Posterior median", Value.of(median))
                .answer("median", scale == Scale.LOG ? "Log odds ratio" : "Odds ratio")
                .main("lower", "Lower limit")
                .main("upper", "Upper limit")
                .main("probability-above-one", "Chance above 1")
                .section("After the data")
                .value("length", "Length of the interval", Value.of(interval.length()))
                .value(
                        "probability-above-one",
                        "Probability that the odds ratio is above 1",
                        Value.probability(oddsRatio.probabilityAboveOne()));
        if (scale == Scale.RATIO && interval.lower() == 0) {
            result.note("The posterior density is highest at or near 0, so the interval starts there. --interval"
                    + " equal-tailed or --scale log gives a lower end above 0.");
        }
        if (context.wantsCurves()) {
            result.curve(Densities.of(
                                    "Before and after the data",
                                    scale,
                                    List.of(
                                            Map.entry("Prior", OddsRatioPosterior.of(prior)),
                                            Map.entry("Posterior", oddsRatio)))
                            .with(Densities.marks(oddsRatio, scale, level, kind)))
                    .curve(distribution(oddsRatio, scale));
        }
        return result.statement(List.of(
                Sentence.answer("With " + OddsRatioFamily.counts(table) + ", and " + OddsRatioFamily.betaPriors(prior)
                                + ", the posterior median of the " + OddsRatioFamily.onScale("odds ratio", scale)
                                + " is " + Prose.number(median) + " and its " + OddsRatioFamily.interval(level, kind)
                                + " is " + ends + ".")
                        .stating(TABLE, OddsRatioFamily.PRIOR, OddsRatioFamily.SCALE, Options.LEVEL, Options.INTERVAL),
                Sentence.answer("The probability that the odds ratio exceeds 1 is "
                        + Prose.percent(oddsRatio.probabilityAboveOne()) + "."),
                Sentence.source("The method is that of", OddsRatioFamily.PAPER)));
    }

    private static Curve distribution(OddsRatioPosterior oddsRatio, Scale scale) {
        Posterior logOddsRatio = oddsRatio.on(Scale.LOG);
        Interval span = Densities.span(oddsRatio);
        List<Curve.Point> points = IntStream.rangeClosed(0, 60)
                .mapToDouble(i -> span.lower() + span.length() * i / 60)
                .mapToObj(z -> new Curve.Point(scale.fromLog(z), 1 - logOddsRatio.probabilityBelow(z)))
                .toList();

        return Curve.of(
                        "posterior",
                        "Posterior probability of exceeding each value",
                        Densities.axis(scale),
                        Curve.Axis.probability("Probability"),
                        points)
                .withAnswer(new Curve.Point(scale.fromLog(logOddsRatio.quantile(0.5)), 0.5));
    }
}
