package org.samplesize.itest;

import java.util.function.BiFunction;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** A method that tests register by hand. It doubles {@code --size}, unless given other work. */
record Doubling(String name, BiFunction<Inputs, Context, Result> work) implements SampleSizeMethod {
    private static final Parameter<Double> SIZE = Parameter.of("size", "Size", NumberType.POSITIVE, "Any size.");

    Doubling(String name) {
        this(
                name,
                (inputs, context) -> Result.headline("Doubled")
                        .value("total", "Total", Value.of(2 * inputs.get(SIZE)))
                        .statement("It was \"doubled\"."));
    }

    @Override
    public Declaration declaration() {
        return Declaration.named(name)
                .family("Tests")
                .question("What is twice the size?")
                .parameters(SIZE)
                .rules(Rule.required(SIZE))
                .example("Two", "--size 2")
                .build();
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        return work.apply(inputs, context);
    }
}
