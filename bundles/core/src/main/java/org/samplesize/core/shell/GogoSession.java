package org.samplesize.core.shell;

import java.io.EOFException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.samplesize.core.console.ProgressLine;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.frontend.CommandLine;
import org.samplesize.core.frontend.Console;
import org.samplesize.core.frontend.ShellSession;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;

/** Runs lines in a Gogo session that has a command for each method, and puts Gogo's failures in plain words. */
final class GogoSession implements ShellSession {
    private static final String SCOPE = "samplesize";
    private static final List<String> TEXT_TOOLS = List.of("cat", "echo", "grep", "head", "tail", "sort", "wc");

    private final CommandLine commandLine;
    private final BundleContext bundleContext;
    private final CommandSession session;
    private final PrintStream out;
    private final PrintStream err;
    private final Map<String, ServiceRegistration<Function>> registered = new HashMap<>();
    private final List<ServiceRegistration<?>> helpers = new ArrayList<>();
    private final AtomicInteger calculating = new AtomicInteger();
    private volatile boolean cancelled;
    private volatile ExitStatus status = ExitStatus.DONE;

    GogoSession(
            CommandLine commandLine,
            CommandProcessor processor,
            BundleContext bundleContext,
            OutputStream out,
            OutputStream err) {
        this.commandLine = commandLine;
        this.bundleContext = bundleContext;
        this.out = new PrintStream(out, true, StandardCharsets.UTF_8);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        session = processor.createSession(InputStream.nullInputStream(), out, err);
        // A session's own variable comes before any command, so help is ours and not felix:help.
        session.put("help", command("help"));
        // Gogo calls this for an unknown command. Inside a pipe it would print the exception itself.
        session.put("default", (Function)
                (caller, words) -> command(String.valueOf(words.get(0))).execute(caller, List.of()));
        Posix posix = new Posix(processor);
        TEXT_TOOLS.forEach(tool -> helpers.add(register("gogo", tool, textTool(posix, tool))));
        // These turn a number into its bundle, for start, stop and their kin.
        helpers.add(bundleContext.registerService(Converter.class, new Converters(bundleContext), null));
    }

    @Override
    public ExitStatus execute(String line) {
        cancelled = false;
        status = ExitStatus.DONE;
        followMethods();
        List<String> words = ShellWords.split(line);
        if (!words.isEmpty() && words.get(0).equals(SCOPE)) {
            // Examples are written for the command line, and get pasted here.
            return execute(line.strip().substring(SCOPE.length()));
        }
        boolean ours = !words.isEmpty() && registered.containsKey(words.get(0));
        try {
            Object result = session.execute(ours ? ShellWords.protect(line) : line);
            if (result != null) {
                out.println(session.format(result, Converter.INSPECT));
            }
        } catch (CommandNotFoundException e) {
            status = commandLine.run(List.of(e.getCommand()), new Console(out, err, CalculationContext.standard()));
        } catch (SyntaxError | EOFException e) {
            fail("The shell cannot read this line: " + e.getMessage() + ". Put text with special signs in quotes.");
        } catch (Exception e) {
            fail(cancelled ? "Cancelled." : explain(e, words));
        }
        return status;
    }

    /** A calculation is asked to stop: an interrupt would close the session's streams. */
    @Override
    public void cancel() {
        cancelled = true;
        Job job = session.foregroundJob();
        if (calculating.get() == 0 && job != null) {
            job.interrupt();
        }
    }

    @Override
    public List<String> completions(List<String> words) {
        Set<String> completions = new TreeSet<>(commandLine.completions(words));
        if (words.isEmpty() && session.get(".commands") instanceof Set<?> commands) {
            commands.stream()
                    .map(String::valueOf)
                    .filter(name -> !name.startsWith(SCOPE + ":"))
                    .forEach(name -> completions.add(name.replaceFirst("^(felix|gogo):", "")));
        }
        return List.copyOf(completions);
    }

    @Override
    public void close() {
        registered.values().forEach(ServiceRegistration::unregister);
        helpers.forEach(ServiceRegistration::unregister);
        session.close();
    }

    private void followMethods() {
        List<String> names = commandLine.names();
        registered.forEach((name, registration) -> {
            if (!names.contains(name)) {
                registration.unregister();
            }
        });
        registered.keySet().retainAll(names);
        names.forEach(name -> registered.computeIfAbsent(name, unused -> register(SCOPE, name, command(name))));
    }

    /** As a Function, since a reflective command would get its numbers rewritten. */
    private ServiceRegistration<Function> register(String scope, String name, Function function) {
        Map<String, String> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, name);
        return bundleContext.registerService(Function.class, function, FrameworkUtil.asDictionary(properties));
    }

    private Function command(String name) {
        return (caller, arguments) -> {
            Process process = Process.Utils.current();
            Console console = new Console(
                    new PrintStream(process.out(), true, StandardCharsets.UTF_8),
                    new PrintStream(process.err(), true, StandardCharsets.UTF_8),
                    CalculationContext.standard().alsoCancelledWhen(() -> cancelled));
            calculating.incrementAndGet();
            try {
                status = commandLine.run(words(name, arguments), ProgressLine.addTo(console, err));
                process.error(status.code());
                return null;
            } finally {
                calculating.decrementAndGet();
            }
        };
    }

    private static Function textTool(Posix posix, String name) {
        return (caller, arguments) -> {
            List<String> words = new ArrayList<>(words(name, arguments));
            if (name.equals("grep")) {
                // It takes any output of the session for a terminal.
                words.add(1, "--color=never");
            }
            posix._main(caller, words.toArray(String[]::new));
            return null;
        };
    }

    private static List<String> words(String name, List<Object> arguments) {
        return Stream.concat(Stream.of(name), arguments.stream().map(String::valueOf))
                .toList();
    }

    private static String explain(Exception failure, List<String> words) {
        String reason = Causes.describe(failure);
        if (failure instanceof FileSystemException) {
            return "The file cannot be opened: " + reason;
        } else if (reason.startsWith("Cannot coerce") && !words.isEmpty()) {
            return words.get(0) + " does not take these arguments. See: felix:help " + words.get(0);
        }
        return "That did not work: " + reason;
    }

    private void fail(String message) {
        new Console(out, err, CalculationContext.standard()).complain(message);
        status = cancelled ? ExitStatus.INTERRUPTED : ExitStatus.BAD_INPUT;
    }
}
