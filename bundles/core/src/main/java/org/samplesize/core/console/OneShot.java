package org.samplesize.core.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.core.frontend.CommandLine;
import org.samplesize.core.frontend.Console;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;

/** The launcher's way in for one command. Its words arrive untouched by Gogo's parser. */
@Component(property = "samplesize.entry=command")
public final class OneShot implements ToIntFunction<String[]> {
    private final CommandLine commandLine;

    @Activate
    public OneShot(@Reference CommandLine commandLine) {
        this.commandLine = commandLine;
    }

    @Override
    public int applyAsInt(String[] words) {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        Console console = ProgressLine.addTo(new Console(out, err, CalculationContext.standard()), err);
        ExitStatus status = commandLine.run(List.of(words), console);
        if (out.checkError()) {
            err.println("The result could not be written in full to standard output.");
            return ExitStatus.FAULT.code();
        }
        return status.code();
    }
}
