package org.samplesize.method.oddsratio;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Posterior;
import org.samplesize.core.posterior.Scale;

/** The chart of one or more distributions of the odds ratio, such as a prior and a posterior. */
final class Densities {

    private static final int POINTS = 80;

    private Densities() {}

    /**
     * Charts the density of the log odds ratio, so that equal areas on the axis are equal chances. Each distribution gets
     * points of its own, however narrow it is.
     */
    static Curve of(String title, Scale scale, List<Map.Entry<String, OddsRatioPosterior>> distributions) {
        Interval last = span(distributions.get(distributions.size() - 1).getValue());
        double[] places = distributions.stream()
                .map(distribution -> span(distribution.getValue()))
                // Each span is cut to the neighbourhood of the last distribution, which matters most. A vague prior
                // would otherwise squeeze that one into a spike.
                .map(span -> new Interval(
                        Math.max(span.lower(), last.lower() - 2 * last.length()),
                        Math.min(span.upper(), last.upper() + 2 * last.length())))
                .filter(span -> span.length() > 0)
                .flatMapToDouble(span ->
                        IntStream.rangeClosed(0, POINTS).mapToDouble(i -> span.lower() + span.length() * i / POINTS))
                .sorted()
                .distinct()
                .toArray();
        List<Curve.Series> series = distributions.stream()
                .map(distribution -> new Curve.Series(
                        distribution.getKey(),
                        Arrays.stream(places)
                                .mapToObj(z -> new Curve.Point(
                                        scale.fromLog(z),
                                        distribution.getValue().densityOfLog(z)))
                                .toList()))
                .toList();
        return new Curve(
                "density",
                title,
                axis(scale),
                Curve.Axis.linear("Density of the log odds ratio"),
                series,
                OptionalDouble.empty(),
                Optional.empty());
    }

    /**
     * Marks a distribution's median and the limits of an interval on its density. A limit at 0 or at infinity has no place on the
     * axis, and is left out.
     */
    static Curve.Series marks(OddsRatioPosterior distribution, Scale scale, double level, IntervalKind kind) {
        Posterior onScale = distribution.on(scale);
        Interval limits = onScale.interval(level, kind);
        Interval drawn = span(distribution);
        List<Curve.Point> points = DoubleStream.of(limits.lower(), onScale.quantile(0.5), limits.upper())
                .map(place -> scale == Scale.LOG ? place : Math.log(place))
                .filter(z -> z >= drawn.lower() - drawn.length() && z <= drawn.upper() + drawn.length())
                .mapToObj(z -> new Curve.Point(scale.fromLog(z), distribution.densityOfLog(z)))
                .toList();
        return new Curve.Series("Median and " + Prose.statedPercent(level) + " limits", points, Curve.Style.MARKS);
    }

    static Curve.Axis axis(Scale scale) {
        return scale == Scale.LOG ? Curve.Axis.linear("Log odds ratio") : Curve.Axis.logarithmic("Odds ratio");
    }

    /** The log odds ratios that are worth drawing: the central 99.8% of the distribution. */
    static Interval span(OddsRatioPosterior distribution) {
        Posterior logOddsRatio = distribution.on(Scale.LOG);
        return new Interval(Math.max(-200, logOddsRatio.quantile(0.001)), Math.min(200, logOddsRatio.quantile(0.999)));
    }
}
