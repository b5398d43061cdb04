package org.samplesize.itest;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.samplesize.core.command.CommandLine;
import org.samplesize.core.command.Console;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;

/** What one command wrote, and how it ended. */
record Transcript(ExitStatus status, String out, String err) {
    static Transcript of(CommandLine commandLine, String line) {
        return of(commandLine, line, CalculationContext.standard());
    }

    static Transcript of(CommandLine commandLine, String line, CalculationContext context) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                context);
        ExitStatus status = commandLine.run(List.of(line.split(" ")), console);
        return new Transcript(
                status,
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8).replace('\n', ' '));
    }
}
