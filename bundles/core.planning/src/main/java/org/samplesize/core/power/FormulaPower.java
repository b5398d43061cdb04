package org.samplesize.core.power;

import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Context;
import org.samplesize.core.search.SizeSearch;

/** A method's formula at the user's level and sides: power from size, and size from power. It serves one calculation. */
final class FormulaPower {
    private final PowerAnalysis analysis;
    private final SizeRequest layout;
    private final Direction direction;
    private final Context context;
    private final Rejection test;
    /** A search asks about one effect and ratio many times in a row, and a formula may take a while to set up. */
    private @Nullable Prepared last;

    private record Prepared(double effect, double ratio, PowerFunction function) {}

    FormulaPower(PowerAnalysis analysis, Question question, Direction direction, Context context) {
        this.analysis = analysis;
        this.direction = direction;
        this.context = context;
        layout = question.size();
        test = Rejection.of(
                question.significance(),
                analysis.effect().none(),
                analysis.effect().none());
    }

    double at(double effect, StudySize size) {
        return function(effect, size.ratio()).at(layout.units(size), test);
    }

    /** The chance of rejecting when there is no effect, for a test that looks towards the one claimed. */
    double withoutEffect(double claimed, StudySize size) {
        return directed(analysis.effect().none(), claimed, size.ratio()).at(layout.units(size), test);
    }

    /** The size before rounding that a textbook would give, if the formula can be solved for it. */
    OptionalDouble textbookUnits(double effect, double ratio, double power) {
        return function(effect, ratio).units(power, test);
    }

    /** The size before rounding: the textbook's, or else where a search crosses the power. Infinite if it never does. */
    double units(double effect, double ratio, double power) {
        PowerFunction function = function(effect, ratio);
        return function.units(power, test).orElseGet(() -> crossing(units -> function.at(units, test) / power));
    }

    /** The size before rounding at which a smooth attainment reaches 1. Infinite if it never does. */
    static double crossing(LongToDoubleFunction attainment) {
        return SizeSearch.between(1, 2 * Layout.LIMIT)
                .smallest(attainment)
                .map(SizeSearch.Found::fractional)
                .orElse(Double.POSITIVE_INFINITY);
    }

    PowerFunction function(double effect, double ratio) {
        if (last == null || last.effect() != effect || last.ratio() != ratio) {
            context.checkCancelled();
            last = new Prepared(effect, ratio, directed(effect, effect, ratio));
        }
        return last.function();
    }

    /** A method's formula ignores direction, so it is turned round where the study will point away from where its test looks. */
    private PowerFunction directed(double effect, double claimed, double ratio) {
        PowerFunction formula = analysis.formula().at(effect, ratio);
        double seen = analysis.bias()
                .map(bias -> bias.observed().at(effect, ratio))
                .orElse(effect - analysis.effect().none());
        return seen * direction.towards(claimed) < 0 ? new ReversedPower(formula) : formula;
    }
}
