package org.samplesize.method.cohort;

import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** The unit in which a user gives times and rates. It changes only the words of a result. */
enum TimeUnitName implements Choice {
    YEARS,
    MONTHS,
    WEEKS,
    DAYS;

    static final Parameter<TimeUnitName> OPTION = Parameter.of(
                    "time-unit",
                    "Unit of time",
                    ChoiceType.of(TimeUnitName.class),
                    "The unit of every time and rate that is given. It only names them in the result.")
            .under(Heading.DESIGN);

    @Override
    public String help() {
        return "times are in " + word();
    }

    /** A length of time, for a sentence: "2 years", or "2 units of time" if the user named no unit. */
    static String span(double time, Inputs inputs) {
        String plural = inputs.find(OPTION).map(Choice::word).orElse("units of time");
        return Prose.number(time) + " " + (time == 1 ? singular(plural) : plural);
    }

    /** The plural for person-time: "person-years", or "units of person-time" if the user named no unit. */
    static String personTime(Inputs inputs) {
        return inputs.find(OPTION).map(unit -> "person-" + unit.word()).orElse("units of person-time");
    }

    /** Adds the unit for programs, if the user named one. */
    static void report(Result.Builder result, Inputs inputs) {
        inputs.find(OPTION).ifPresent(unit -> result.detail(OPTION.name(), OPTION.label(), Value.of(unit.word())));
    }

    private static String singular(String plural) {
        return plural.replaceFirst("s\\b", "");
    }
}
