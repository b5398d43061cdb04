package org.samplesize.core.command;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.Outcome;

/** What a command reads, where it writes its results and its messages, and the context for its calculations. */
public record Console(InputStream in, PrintStream out, PrintStream err, CalculationContext context) {
    /** A console whose standard input is empty. */
    public Console(PrintStream out, PrintStream err, CalculationContext context) {
        this(InputStream.nullInputStream(), out, err, context);
    }

    /**
     * Refuses text with U+FFFD, which Java puts for bytes that it could not decode. What was typed is lost, and must not be
     * saved.
     */
    public static void refuseGarbled(List<String> typed) {
        for (String text : typed) {
            if (text.indexOf('\uFFFD') >= 0) {
                throw new UsageException("'" + text + "' has letters that did not arrive as typed. Use UTF-8, for the"
                        + " terminal or script and for the locale, as with LC_ALL=C.UTF-8.");
            }
        }
    }

    /** The process's own streams. System.out will not do: the launcher and Gogo redirect it. */
    public static Console ofProcess() {
        return new Console(
                new BufferedInputStream(new FileInputStream(FileDescriptor.in)),
                new PrintStream(TerminalText.around(new StandardOutput(), "stdout"), true, StandardCharsets.UTF_8),
                new PrintStream(
                        TerminalText.around(new FileOutputStream(FileDescriptor.err), "stderr"),
                        true,
                        StandardCharsets.UTF_8),
                CalculationContext.standard());
    }

    /** Tells the user how a calculation went wrong. */
    public ExitStatus complain(Outcome outcome) {
        complain(outcome.message());
        if (outcome instanceof Outcome.Failed failed) {
            trace(failed.cause());
        }
        return outcome.status();
    }

    public void complain(String message) {
        // In a log or a pipe a message stays on one line, where it can be searched for.
        err.print(Boolean.getBoolean("samplesize.terminal") ? Wrapping.wrap(message, "", "") : message + "\n");
    }

    /** The status, or a fault if the results did not all arrive, as on a full disk. */
    public ExitStatus checkWritten(ExitStatus status) {
        if (out.checkError()) {
            complain("The result could not be written in full to standard output.");
            return ExitStatus.FAULT;
        }
        return status;
    }

    public void warnOf(List<Plugins.Plugin> plugins) {
        plugins.forEach(plugin -> plugin.problems().forEach(problem -> complain("Warning: " + problem)));
    }

    /** Stack traces are for developers, who ask for them with the variable SAMPLESIZE_DEBUG. */
    public void trace(Throwable fault) {
        if (System.getenv("SAMPLESIZE_DEBUG") != null) {
            fault.printStackTrace(err);
        }
    }
}
