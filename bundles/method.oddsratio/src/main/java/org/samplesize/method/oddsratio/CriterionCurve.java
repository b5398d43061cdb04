package org.samplesize.method.oddsratio;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.samplesize.api.result.Curve;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.method.oddsratio.engine.Measure;

/**
 * A criterion's values along a path of sizes, from a fifth of the planned study to three times it.
 *
 * @param position the planned study's position on the path
 */
record CriterionCurve(String sizeLabel, long position, List<Curve.Point> points) {
    /** Computes the criterion at about ten sizes. Values too large to draw are left out. */
    static CriterionCurve trace(SizePath path, StudySize planned, ToDoubleFunction<StudySize> criterion) {
        long position = path.positionOf(planned);
        List<Curve.Point> points = DoubleStream.of(0.2, 0.3, 0.45, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3)
                .mapToLong(fraction -> Math.max(1, Math.min(path.most(), Math.round(fraction * Math.max(position, 4)))))
                .distinct()
                .mapToObj(n ->
                        new Curve.Point((double) n, Math.min(Measure.TOO_LONG, criterion.applyAsDouble(path.at(n)))))
                .filter(point -> point.y() < Measure.TOO_LONG)
                .toList();
        return new CriterionCurve(path.axisLabel(), position, points);
    }

    /** The chart, with the planned study marked at the value that it achieves. */
    Curve chart(String title, Curve.Axis height, double achieved) {
        return Curve.of("criterion", title, Curve.Axis.linear(sizeLabel), height, points)
                .withAnswer(new Curve.Point((double) position, Math.min(Measure.TOO_LONG, achieved)));
    }
}
