package org.samplesize.core.shell;

import java.io.EOFException;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.apache.felix.service.threadio.ThreadIO;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.samplesize.core.command.CommandLine;
import org.samplesize.core.command.Console;
import org.samplesize.core.command.ShellSession;
import org.samplesize.core.console.ProgressLine;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;

/** Runs lines in a Gogo session that has a command for each method, and puts Gogo's failures in plain words. */
final class GogoSession implements ShellSession {
    private static final String SCOPE = "samplesize";
    private static final String REFRESH = "refresh";

    private final CommandLine commandLine;
    private final ThreadIO threadStreams;
    private final BundleContext bundleContext;
    private final BundleCommands bundles;
    private final CommandSession session;
    private final PrintStream out;
    private final PrintStream err;
    private final Map<String, ServiceRegistration<Function>> registered = new HashMap<>();
    private final List<ServiceRegistration<?>> helpers = new ArrayList<>();
    private final AtomicInteger calculating = new AtomicInteger();
    private volatile boolean cancelled;
    private volatile boolean lastStatusCounts;
    private volatile ExitStatus status = ExitStatus.DONE;

    GogoSession(
            CommandLine commandLine,
            CommandProcessor processor,
            ThreadIO threadStreams,
            BundleContext bundleContext,
            OutputStream out,
            OutputStream err) {
        this.commandLine = commandLine;
        this.threadStreams = threadStreams;
        this.bundleContext = bundleContext;
        this.out = new PrintStream(out, true, StandardCharsets.UTF_8);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        session = processor.createSession(InputStream.nullInputStream(), out, err);
        // A session's own variable comes before any command, so help is ours and not felix:help.
        session.put("help", command("help"));
        // Gogo calls the variable "default" for an unknown command. Without it, inside a pipe, Gogo would print the
        // exception itself.
        session.put("default", (Function)
                (caller, words) -> command(String.valueOf(words.get(0))).execute(caller, List.of()));
        bundles = new BundleCommands(bundleContext);
        // A variable also comes before a command that is named with its scope, so felix:refresh is replaced in the same
        // way.
        Function refresh = (caller, names) -> refresh(names);
        session.put(REFRESH, refresh);
        session.put("felix:" + REFRESH, refresh);
        TextTools tools = new TextTools(processor, this::fail);
        TextTools.NAMES.forEach(tool -> helpers.add(register("gogo", tool, (caller, arguments) -> {
            tools.execute(caller, words(tool, arguments));
            return null;
        })));
        // These converters turn a number into its bundle, for commands such as start and stop.
        helpers.add(bundleContext.registerService(Converter.class, new Converters(bundleContext), null));
    }

    @Override
    public ExitStatus execute(String line) {
        cancelled = false;
        status = ExitStatus.DONE;
        followMethods();

        Set<String> literals = new HashSet<>();
        try {
            Console.refuseGarbled(List.of(line));
            ShellLine parsed =
                    new ShellLine(new ShellWords(line, this::variable, this::isCommand), registered::containsKey);
            parsed.commands().forEach(this::check);
            lastStatusCounts = parsed.hasFallback();
            literals.addAll(parsed.literals().keySet());
            parsed.literals().forEach(session::put);
            Object result = session.execute(parsed.forGogo());
            if (result != null) {
                out.println(session.format(result, Converter.INSPECT));
            }
        } catch (UsageException e) {
            fail(String.valueOf(e.getMessage()));
        } catch (CommandNotFoundException e) {
            status = commandLine.run(List.of(e.getCommand()), new Console(out, err, CalculationContext.standard()));
        } catch (SyntaxError | EOFException e) {
            fail("The shell cannot read this line: " + e.getMessage() + ". Put text with special signs in quotes.");
        } catch (Exception e) {
            fail(cancelled ? "Cancelled." : explain(e, line.strip().split("\\s", 2)[0]));
        } finally {
            literals.forEach(name -> session.put(name, null));
        }
        return status;
    }

    /** An unknown command anywhere stops the whole line, since it may be the second half of a value: 1.5; 2. */
    private void check(List<String> command) {
        String name = command.get(0);
        boolean assigns =
                name.contains("=") || (command.size() > 1 && command.get(1).startsWith("="));
        if (!isCommand(name) && !assigns && !name.matches("version|[-$].*")) {
            throw UsageException.unknownCommand(name, commandLine.names());
        }
        bundles.check(command);
    }

    /**
     * Refuses a relative file name after cd. Gogo's cd affects only Gogo's own commands, since Java cannot change its
     * working folder.
     */
    private void refuseFileAfterCd(List<String> words) {
        Path start = Path.of("").toAbsolutePath();
        Path current = session.get("_cwd") instanceof File folder ? folder.toPath() : session.currentDir();
        if (current == null || current.normalize().equals(start)) {
            return;
        }
        words.stream()
                .map(word -> word.replaceFirst("^--[a-z-]+=", ""))
                .filter(word -> word.matches("(?!example:)[^/\\\\:][^:]*\\.\\p{Alpha}{2,5}(#.*)?"))
                .findFirst()
                .ifPresent(file -> {
                    throw new UsageException("cd does not move this command, whose files are in " + start
                            + ". Give the whole path of " + file + ".");
                });
    }

    private boolean isCommand(String name) {
        return name.equals(SCOPE) || isVariable(name) || session.get(name.contains(":") ? name : "*:" + name) != null;
    }

    private boolean isVariable(String name) {
        return session.get(".variables") instanceof Set<?> names && names.contains(name);
    }

    private Optional<String> variable(String name) {
        Object value = isVariable(name) ? session.get(name) : null;
        return value == null || value instanceof Function ? Optional.empty() : Optional.of(value.toString());
    }

    private @Nullable Object refresh(List<Object> names) {
        try {
            bundles.refresh(names.stream().map(String::valueOf).toList());
        } catch (UsageException e) {
            fail(String.valueOf(e.getMessage()));
        }
        return null;
    }

    /**
     * A running calculation sees the flag and stops. Only other commands are interrupted, since that would close a
     * calculation's streams.
     */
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

    /** Registers a Gogo command for each method and command that there is now, and drops those that have gone. */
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

    /**
     * Registers a command as a Function. Gogo would rewrite the numbers among the words of a command that it calls by
     * reflection.
     */
    private ServiceRegistration<Function> register(String scope, String name, Function function) {
        Map<String, String> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, name);
        return bundleContext.registerService(Function.class, function, FrameworkUtil.asDictionary(properties));
    }

    private Function command(String name) {
        return (caller, arguments) -> {
            Process process = Process.Utils.current();
            Console console = new Console(
                    process.in(),
                    new PrintStream(process.out(), true, StandardCharsets.UTF_8),
                    new PrintStream(process.err(), true, StandardCharsets.UTF_8),
                    CalculationContext.standard().alsoCancelledWhen(() -> cancelled));
            calculating.incrementAndGet();
            // Gogo has made System.out the command's output, where a plugin's prints would join the results.
            threadStreams.setStreams(process.in(), process.err(), process.err());
            try {
                refuseFileAfterCd(words(name, arguments));
                ExitStatus ended = commandLine.run(words(name, arguments), ProgressLine.addTo(console, err));
                if (ended == ExitStatus.DONE && !feedsPipe(process)) {
                    ended = console.checkWritten(ended);
                }
                end(ended);
                process.error(ended.code());
                return null;
            } finally {
                threadStreams.close();
                calculating.decrementAndGet();
            }
        };
    }

    /**
     * Whether the output goes to another command. That one may close the pipe early, as head does, and a failed write is
     * then no fault.
     */
    private static boolean feedsPipe(Process process) {
        List<Process> all = process.job().processes();
        return all.indexOf(process) < all.size() - 1;
    }

    /** Records a command's status. A line's status is that of its first failure, or with || that of its last command. */
    private synchronized void end(ExitStatus ended) {
        if (status == ExitStatus.DONE || lastStatusCounts) {
            status = ended;
        }
    }

    private static List<String> words(String name, List<Object> arguments) {
        return Stream.concat(Stream.of(name), arguments.stream().map(String::valueOf))
                .toList();
    }

    private static String explain(Exception failure, String command) {
        String reason = Causes.describe(failure);
        if (failure instanceof FileSystemException) {
            return "The file cannot be opened: " + reason;
        } else if (reason.startsWith("Cannot coerce")) {
            return command + " does not take these arguments. See: felix:help " + command;
        }
        return "That did not work: " + reason;
    }

    private void fail(String message) {
        new Console(out, err, CalculationContext.standard()).complain(message);
        end(cancelled ? ExitStatus.INTERRUPTED : ExitStatus.BAD_INPUT);
    }
}
