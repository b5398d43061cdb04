package org.samplesize.core.scenario;

import java.util.List;
import java.util.OptionalDouble;
import org.samplesize.api.result.Curve;

/** Something to draw. */
public sealed interface Chart {
    String title();

    /** The same chart without its title, for a place where a caption gives it. */
    Chart untitled();

    /** Lines on two axes. */
    record Lines(Curve curve) implements Chart {
        @Override
        public String title() {
            return curve.title();
        }

        @Override
        public Chart untitled() {
            return titled("");
        }

        public Chart titled(String newTitle) {
            return new Lines(new Curve(
                    curve.key(), newTitle, curve.x(), curve.y(), curve.series(), curve.target(), curve.answer()));
        }
    }

    /** For each assumption, two bars that start at the planned value. */
    record Bars(String title, String axis, double planned, List<Bar> bars) implements Chart {
        @Override
        public Chart untitled() {
            return new Bars("", axis, planned, bars);
        }
    }

    /** What follows from a lower and from a higher value of one assumption. */
    record Bar(String label, OptionalDouble lower, OptionalDouble higher) {}
}
