package org.samplesize.core.console;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.samplesize.core.command.Console;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.run.CalculationContext;

/** Shows a long calculation's progress on one line of a terminal, and wipes it before anything else is written. */
public final class ProgressLine implements CalculationContext.ProgressListener {
    private static final long QUIET_START = TimeUnit.MILLISECONDS.toNanos(700);
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(100);

    private final PrintStream terminal;
    private volatile long nextDue = System.nanoTime() + QUIET_START;
    private int shown;

    private ProgressLine(PrintStream terminal) {
        this.terminal = terminal;
    }

    /** The same console, showing progress on the terminal if the process's standard error is one. */
    public static Console addTo(Console console, PrintStream terminal) {
        // Java cannot tell whether standard error alone is a terminal, so the launch script does.
        if (!Boolean.getBoolean("samplesize.terminal")) {
            return console;
        }
        ProgressLine line = new ProgressLine(terminal);
        return new Console(
                console.in(),
                line.wiping(console.out()),
                line.wiping(console.err()),
                console.context().withProgress(line));
    }

    @Override
    public void progress(String stage, double fraction) {
        if (System.nanoTime() - nextDue >= 0) {
            nextDue = System.nanoTime() + PAUSE;
            String text = stage + ": " + (int) (100 * fraction) + "%";
            show(text.substring(Math.max(0, text.length() - Wrapping.WIDTH + 1)));
        }
    }

    private synchronized void show(String text) {
        if (shown > 0 || !text.isEmpty()) {
            terminal.print("\r" + " ".repeat(shown) + "\r" + text);
            terminal.flush();
            shown = text.length();
        }
    }

    private PrintStream wiping(PrintStream target) {
        OutputStream wiping = new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                show("");
                target.write(bytes, offset, length);
                target.flush();
            }
        };
        return new PrintStream(wiping, true, StandardCharsets.UTF_8);
    }
}
