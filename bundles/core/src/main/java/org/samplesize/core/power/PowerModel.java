package org.samplesize.core.power;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.core.search.SizeSearch;

/** A method's formula at the user's level and sides: power from size, and size from power. It serves one calculation. */
final class PowerModel {
    private final PowerAnalysis analysis;
    private final Context context;
    private final Rejection test;
    private final Direction direction;

    /** A search asks about one effect and ratio many times in a row, and a formula may take a while to set up. */
    private @Nullable Prepared last;

    private record Prepared(double effect, double ratio, PowerFunction function) {}

    PowerModel(PowerAnalysis analysis, Inputs inputs, Context context) {
        this.analysis = analysis;
        this.context = context;
        direction = Direction.of(analysis, PowerOptions.significance(inputs), context);
        test = Rejection.of(
                PowerOptions.significance(inputs),
                analysis.effect().none(),
                analysis.effect().none());
    }

    double byFormula(double effect, StudySize size) {
        return function(effect, size.ratio()).at(analysis.layout().units(size), test);
    }

    /** The chance of rejecting with no effect, for a test that looks towards the one claimed. */
    double withoutEffect(double claimed, StudySize size) {
        return formula(analysis.effect().none(), claimed, size.ratio())
                .at(analysis.layout().units(size), test);
    }

    /** The textbook's figure, if the formula has one. */
    OptionalDouble unrounded(double effect, double ratio, double power) {
        return function(effect, ratio).units(power, test);
    }

    /** The unrounded size: the textbook's, or else where a search crosses the power. Infinite if it never does. */
    double units(double effect, double ratio, double power) {
        PowerFunction function = function(effect, ratio);
        return function.units(power, test)
                .orElseGet(() -> SizeSearch.between(1, 2 * Layout.LIMIT)
                        .smallest(units -> function.at(units, test) / power)
                        .map(SizeSearch.Found::fractional)
                        .orElse(Double.POSITIVE_INFINITY));
    }

    PowerFunction function(double effect, double ratio) {
        if (last == null || last.effect() != effect || last.ratio() != ratio) {
            context.checkCancelled();
            last = new Prepared(effect, ratio, formula(effect, effect, ratio));
        }
        return last.function();
    }

    private PowerFunction formula(double effect, double claimed, double ratio) {
        PowerFunction formula = analysis.formula().at(effect, ratio);
        double seen = analysis.bias()
                .map(bias -> bias.observed().at(effect, ratio))
                .orElse(effect - analysis.effect().none());
        return seen * direction.towards(claimed) < 0 ? new ReversedPower(formula) : formula;
    }
}
