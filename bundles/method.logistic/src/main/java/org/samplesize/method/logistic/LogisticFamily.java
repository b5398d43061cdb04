package org.samplesize.method.logistic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Prose;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Risk;

/** What this bundle's methods declare alike. */
final class LogisticFamily {

    static final String NAME = "Power of unmatched studies";

    /** The kind of study in which people who are tested for an infection are cases if positive, and controls if negative. */
    static final Heading TEST_NEGATIVE = new Heading("Vaccine effectiveness, test-negative", 25);

    /** A test-negative study that sets out to show an effectiveness above 30%, where a quarter of the tests are positive. */
    static final String VACCINE_EXAMPLE = "--exposure 0.6 --effectiveness 0.7 --null-effectiveness 0.3 --ratio 3";

    /** In a cohort, p0 and p1 are the risks of the unexposed and the exposed. */
    static final Habit RISK_OF_THE_EXPOSED = new Habit("p1", (value, options) -> {
        String reason = "Give the risk of the exposed over that of the unexposed, as --risk-ratio.";
        try {
            double baseline =
                    EffectOptions.SHARE.parse(options.getOrDefault("p0", options.getOrDefault("baseline-risk", "")));
            return Habit.Advice.toType(
                    reason,
                    "risk-ratio",
                    Prose.exact(new BigDecimal(EffectOptions.SHARE.parse(value) / baseline, new MathContext(7))
                            .doubleValue()));
        } catch (BadValueException e) {
            return Optional.of(new Habit.Advice(reason, List.of()));
        }
    });

    /** The exposure of a method that takes levels and has a choice of design. In a cohort, other tools' p0 and p1 are risks. */
    static final Parameter<List<Double>> LEVELS = LevelOptions.EXPOSURE
            .withHelp("The share at each level but the reference, among those whom --prevalence-in names. One value for"
                    + " a binary exposure.")
            .withHabit(inACohort(Habit.renaming("p0", Risk.BASELINE)))
            .withHabit(inACohort(RISK_OF_THE_EXPOSED));

    private LogisticFamily() {}

    /** The rule that a list has as many values as another. The noun says what each value is for: "stratum". */
    static Rule asLongAs(Parameter<List<Double>> list, Parameter<List<Double>> other, String each) {
        return Rule.check(
                list,
                inputs -> inputs.find(list)
                        .filter(values -> values.size() != inputs.get(other).size())
                        .map(values -> list + " has " + Prose.count(values.size(), "value") + " but " + other + " has "
                                + inputs.get(other).size() + ". Give one for each " + each + "."));
    }

    /** The same habit, recognised only if the design is a cohort. */
    private static Habit inACohort(Habit habit) {
        return new Habit(
                habit.option(),
                (value, options) -> "cohort".equalsIgnoreCase(options.get("design"))
                        ? habit.adviser().advise(value, options)
                        : Optional.empty());
    }
}
