package org.samplesize.core.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.threadio.ThreadIO;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.core.command.CommandLine;
import org.samplesize.core.command.Console;
import org.samplesize.core.command.ShellSession;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.run.ExitStatus;

/** The entry point through which the launcher runs the shell, on a terminal or from a pipe. */
@Component(property = "samplesize.entry=shell")
public final class Shell implements ToIntFunction<String[]>, ShellSession.Factory {
    private static final Set<String> LEAVING = Set.of("exit", "quit");

    private final BundleContext bundleContext;
    private final CommandLine commandLine;
    private final CommandProcessor processor;
    private final ThreadIO threadStreams;
    private final Plugins plugins;

    @Activate
    public Shell(
            BundleContext bundleContext,
            @Reference CommandLine commandLine,
            @Reference CommandProcessor processor,
            @Reference ThreadIO threadStreams,
            @Reference Plugins plugins) {
        this.plugins = plugins;
        this.bundleContext = bundleContext;
        this.commandLine = commandLine;
        this.processor = processor;
        this.threadStreams = threadStreams;
    }

    @Override
    public ShellSession open(OutputStream out, OutputStream err) {
        return new GogoSession(commandLine, processor, threadStreams, bundleContext, out, err);
    }

    @Override
    public int applyAsInt(String[] unused) {
        Console console = Console.ofProcess();
        console.warnOf(plugins.load());
        AtomicReference<Consumer<String>> news = new AtomicReference<>(console::complain);
        Plugins.Watch watch =
                plugins.watch(sentence -> Objects.requireNonNull(news.get()).accept(sentence));
        try (watch;
                ShellSession session = open(console.out(), console.err())) {
            return console.checkWritten(isInteractive() ? runInteractive(session, news) : runPiped(session))
                    .code();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Whether a user is typing. From Java 22 to 24 a pipe has a console too, so the property that the launch script sets
     * comes first.
     */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        String told = System.getProperty("samplesize.interactive");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    /** Runs every line of standard input. The status is that of the first line that failed. */
    private static ExitStatus runPiped(ShellSession session) throws IOException {
        BufferedReader lines = new BufferedReader(
                new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8));
        ExitStatus first = ExitStatus.DONE;
        for (String line = lines.readLine(); line != null && !LEAVING.contains(line.strip()); line = lines.readLine()) {
            ExitStatus status = session.execute(line.replace("\uFEFF", ""));
            first = first == ExitStatus.DONE ? status : first;
        }
        return first;
    }

    /** JLine seeks its drivers through the thread's class loader, which under OSGi cannot see them. */
    private static Terminal terminal() throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(Terminal.class.getClassLoader());
        try {
            return TerminalBuilder.builder().system(true).dumb(true).build();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    private static ExitStatus runInteractive(ShellSession session, AtomicReference<Consumer<String>> news)
            throws IOException {
        try (Terminal terminal = terminal()) {
            Prompt prompt =
                    new Prompt(terminal, session, Path.of(System.getProperty("user.home"), ".samplesize_history"));
            news.set(prompt::tell);
            terminal.writer().println("Sample Size Workbench. Try methods or help; Tab completes, and exit leaves.");
            for (Optional<String> typed = prompt.read(); typed.isPresent(); typed = prompt.read()) {
                // A paste may bring several lines at once.
                for (String line : typed.get().lines().map(String::strip).toList()) {
                    if (LEAVING.contains(line)) {
                        return ExitStatus.DONE;
                    } else if (line.equals("history")) {
                        prompt.history().forEach(terminal.writer()::println);
                    } else {
                        session.execute(line);
                    }
                }
            }
            return ExitStatus.DONE;
        }
    }
}
