package org.samplesize.core.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.api.result.Prose;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.command.Command;
import org.samplesize.core.command.Console;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.host.Workspace;
import org.samplesize.core.output.TextFormat;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.run.ExitStatus;

/** Lists, installs and removes plugins. */
@Component
public final class PluginsCommand implements Command {
    private final Plugins plugins;

    @Activate
    public PluginsCommand(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public String name() {
        return "plugins";
    }

    @Override
    public String usage() {
        return "[install JAR | remove NAME]";
    }

    @Override
    public String summary() {
        return "List the plugins, or add or remove one";
    }

    @Override
    public List<String> completions(List<String> words) {
        if (words.equals(List.of("remove"))) {
            return plugins.load().stream().map(Plugins.Plugin::jar).toList();
        }
        return words.isEmpty() ? List.of("install", "remove") : List.of();
    }

    @Override
    public ExitStatus run(List<String> words, Console console) {
        Arguments arguments = new Arguments(words, 2);
        arguments.finish(name());
        List<String> operands = arguments.operands();
        try {
            if (operands.isEmpty()) {
                console.out().print(list(plugins.load()));
            } else if (operands.size() == 2 && operands.get(0).equals("install")) {
                console.out().println(loaded(install(WholeFile.path(operands.get(1)))));
            } else if (operands.size() == 2 && operands.get(0).equals("remove")) {
                console.out().println("Removed " + remove(operands.get(1)));
            } else {
                throw new UsageException("Use: plugins, plugins install JAR, or plugins remove NAME.");
            }
        } catch (IOException e) {
            throw new UsageException(Workspace.plugins() + " could not be changed: " + Causes.describe(e) + ".");
        }
        return ExitStatus.DONE;
    }

    static String loaded(Plugins.Plugin plugin) {
        return plugin.jar() + " " + plugin.version() + " is loaded"
                + (plugin.methods().isEmpty() ? "." : ", with " + Prose.all(plugin.describedMethods()) + ".");
    }

    private static String list(List<Plugins.Plugin> all) {
        if (all.isEmpty()) {
            return "No plugin is in " + Workspace.plugins() + "\nTo add one: plugins install JAR\n";
        }
        return TextFormat.table(Plugins.table(all)).stripLeading()
                + all.stream()
                        .flatMap(plugin -> plugin.problems().stream())
                        .map(problem -> "\n" + Wrapping.wrap(problem, "", "  "))
                        .collect(Collectors.joining());
    }

    /**
     * Installs the jar in place of any other version of the same bundle. If it does not work, the other versions are put
     * back.
     */
    private Plugins.Plugin install(Path jar) throws IOException {
        String file = String.valueOf(jar.getFileName());
        if (!Files.isRegularFile(jar) || !file.toLowerCase(Locale.ROOT).endsWith(".jar") || file.startsWith(".")) {
            throw new UsageException(
                    Files.exists(jar) ? jar + " is not a .jar file." : "There is no file " + jar + ".");
        }
        byte[] content = Files.readAllBytes(jar);
        Optional<String> name = nameOf(jar);
        Path target = Files.createDirectories(Workspace.plugins()).resolve(file);
        Map<Path, byte[]> replaced = new HashMap<>();
        for (Plugins.Plugin old : plugins.load()) {
            if (old.jar().equals(file)
                    && !old.name().isEmpty()
                    && name.isPresent()
                    && !name.get().equals(old.name())) {
                throw new UsageException("Another plugin, " + old.name() + ", is installed as " + file
                        + ". Rename yours, or remove that one.");
            } else if (old.jar().equals(file) || name.equals(Optional.of(old.name()))) {
                replaced.put(target.resolveSibling(old.jar()), Files.readAllBytes(target.resolveSibling(old.jar())));
            }
        }
        WholeFile.write(target, content);
        for (Path old : replaced.keySet()) {
            if (!old.equals(target)) {
                Files.delete(old);
            }
        }
        Plugins.Plugin added = plugins.load().stream()
                .filter(plugin -> plugin.jar().equals(file))
                .findFirst()
                .orElseThrow();
        if (!added.problems().isEmpty()) {
            replaced.forEach(WholeFile::write);
            if (!replaced.containsKey(target)) {
                Files.delete(target);
            }
            plugins.load();
            throw new UsageException(String.join("\n", added.problems()) + "\nIt was not installed.");
        }
        return added;
    }

    /** The jar's symbolic name. A damaged jar has none, and its fault is reported when it is loaded. */
    private static Optional<String> nameOf(Path jar) {
        try {
            return PluginJar.symbolicName(jar);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private String remove(String name) throws IOException {
        List<Plugins.Plugin> all = plugins.load();
        List<String> matches = all.stream()
                .filter(plugin -> List.of(name, name + ".jar").contains(plugin.jar())
                        || plugin.name().equals(name)
                        || plugin.methods().contains(name))
                .map(Plugins.Plugin::jar)
                .toList();
        if (matches.size() != 1) {
            List<String> jars =
                    matches.isEmpty() ? all.stream().map(Plugins.Plugin::jar).toList() : matches;
            throw new UsageException((matches.isEmpty() ? "No plugin is" : "Several plugins are") + " called " + name
                    + "." + (jars.isEmpty() ? "" : " Name " + Prose.either(jars) + "."));
        }
        Files.delete(Workspace.plugins().resolve(matches.get(0)));
        plugins.load();
        return matches.get(0);
    }
}
