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

    /** A size moves by about the same share as the prior, so this leaves one of thousands unchanged. Whole numbers may not. */
    private static final MathContext DIGITS = new MathContext(7);

    private Pasted() {}

    /** Adds {@code option}, under a heading that names the method to paste it into. */
    public static void report(Result.Builder result, String method, Parameter<?> option, List<Double> numbers) {
        String rounded = numbers.stream()
                .map(number -> Prose.exact(new BigDecimal(number, DIGITS).doubleValue()))
                .collect(Collectors.joining(","));
        result.section("To paste into " + method)
                .value("option", "Option", Value.of(option + " " + rounded))
                .next(new NextStep("Find a size with this prior", method, Map.of(option.name(), rounded)));
    }
}
