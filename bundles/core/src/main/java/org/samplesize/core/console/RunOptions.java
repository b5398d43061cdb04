package org.samplesize.core.console;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.WholeType;
import org.samplesize.core.frontend.Arguments;
import org.samplesize.core.frontend.Wrapping;
import org.samplesize.core.run.CalculationContext;

/** The options that say how to run and show any method. */
record RunOptions(Format format, Optional<Long> threads, boolean curves) {
    static final List<String> NAMES = List.of("format", "threads", "curves", "help");
    static final ChoiceType<Format> FORMATS = ChoiceType.of(Format.class);

    enum Format implements Choice {
        TEXT,
        JSON;

        @Override
        public String help() {
            return this == TEXT ? "for reading" : "for programs";
        }
    }

    static RunOptions takeFrom(Arguments arguments) {
        return new RunOptions(
                arguments.take("format", FORMATS).orElse(Format.TEXT),
                arguments.take("threads", new WholeType(1, 1024)),
                arguments.takeSwitch("curves"));
    }

    static String help(int column) {
        return Wrapping.entry("  --format FORMAT", column, FORMATS.describe())
                + Wrapping.entry("  --curves", column, "Also give the method's curves, as numbers")
                + Wrapping.entry("  --threads N", column, "Use at most N cores; the result is the same");
    }

    CalculationContext adjust(CalculationContext context) {
        return context.withCurves(curves)
                .withThreads(threads.map(Long::intValue).orElse(context.threads()));
    }
}
