package org.samplesize.core.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.NextStep;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** A prior as an option to paste into the next command. */
public final class Pasted {

    /**
     * The digits to which a prior is rounded. A size moves by about the same share as the prior does, so seven digits leave
     * a size in the thousands unchanged, where whole numbers might not.
     */
    private static final MathContext DIGITS = new MathContext(7);

    private Pasted() {}

    /**
     * Adds the value {@code option}, under a heading that names the method to paste it into, and offers that method as a
     * next step. The numbers are rounded to seven digits.
     */
    public static void report(Result.Builder result, String method, Parameter<?> option, List<Double> numbers) {
        report(result, "option", "Find a size with this prior", method, option, numbers);
    }

    /** The same for a further method, whose option goes under another key, and whose next step has another label. */
    public static void report(
            Result.Builder result, String key, String step, String method, Parameter<?> option, List<Double> numbers) {
        String rounded = numbers.stream()
                .map(number -> Prose.exact(new BigDecimal(number, DIGITS).doubleValue()))
                .collect(Collectors.joining(","));
        result.section("To paste into " + method)
                .value(key, "Option", Value.of(option + " " + rounded))
                .next(new NextStep(step, method, Map.of(option.name(), rounded)));
    }
}
