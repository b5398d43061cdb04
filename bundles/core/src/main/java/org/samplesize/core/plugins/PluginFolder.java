package org.samplesize.core.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.host.Workspace;
import org.samplesize.core.run.MethodCatalog;

/**
 * Keeps the framework in step with the plugins folder. Felix's FileInstall would do the loading, but it passes over a
 * corrupt jar in silence and cannot be asked to finish before a one-shot command runs.
 */
@Component
public final class PluginFolder implements Plugins {
    private static final long POLL_MILLIS = 300;

    private final BundleContext framework;
    private final Diagnosis diagnosis;
    private final Map<Path, PluginJar> jars = new TreeMap<>();
    private List<Plugin> listed = List.of();

    @Activate
    public PluginFolder(
            BundleContext framework, @Reference MethodCatalog catalog, @Reference ServiceComponentRuntime components) {
        this.framework = framework;
        diagnosis = new Diagnosis(catalog, components);
    }

    @Override
    public synchronized List<Plugin> load() {
        Map<Path, String> stamps = stamps();
        List<PluginJar> stale = jars.values().stream()
                .filter(jar -> !jar.stamp().equals(stamps.get(jar.file())))
                .toList();
        if (!stale.isEmpty() || stamps.size() != jars.size()) {
            stale.forEach(PluginJar::uninstall);
            jars.values().removeAll(stale);
            if (!stale.isEmpty()) {
                rewire();
            }
            stamps.forEach((file, stamp) -> jars.computeIfAbsent(file, unused -> new PluginJar(file, stamp)));
            // Jars that failed before are tried again, since a package that they lacked may have arrived.
            jars.values().forEach(jar -> jar.install(framework));
            jars.values().forEach(PluginJar::start);
        }
        listed = jars.values().stream().map(diagnosis::of).toList();
        return listed;
    }

    @Override
    public Watch watch(Consumer<String> listener) {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, "plugins");
            thread.setDaemon(true);
            return thread;
        });
        Future<?> polling =
                timer.scheduleWithFixedDelay(new Poll(listener), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        return () -> {
            polling.cancel(false);
            timer.shutdown();
        };
    }

    private final class Poll implements Runnable {
        private final Consumer<String> listener;
        private Map<Path, String> seen = stamps();
        private Map<Path, String> reported = seen;
        private List<Plugin> before = listed;

        Poll(Consumer<String> listener) {
            this.listener = listener;
        }

        /** Acts once the folder has looked the same twice, so that a copy in progress is left to finish. */
        @Override
        public void run() {
            Map<Path, String> now = stamps();
            if (now.equals(seen) && !now.equals(reported)) {
                try {
                    report(load(), now);
                } catch (RuntimeException e) {
                    listener.accept("Warning: the plugins could not be loaded: " + Causes.describe(e));
                }
                reported = now;
            }
            seen = now;
        }

        private void report(List<Plugin> after, Map<Path, String> now) {
            for (Plugin plugin : before) {
                if (after.stream().noneMatch(other -> other.jar().equals(plugin.jar()))) {
                    listener.accept(plugin.jar() + " was removed.");
                }
            }
            for (Plugin plugin : after) {
                Path file = Workspace.plugins().resolve(plugin.jar());
                if (!before.contains(plugin) || !Objects.equals(now.get(file), reported.get(file))) {
                    plugin.problems().forEach(problem -> listener.accept("Warning: " + problem));
                    if (!plugin.state().equals("failed")) {
                        listener.accept(PluginsCommand.loaded(plugin));
                    }
                }
            }
            before = after;
        }
    }

    /** Each jar in the folder, with a stamp that changes whenever the file does. */
    private static Map<Path, String> stamps() {
        Map<Path, String> stamps = new TreeMap<>();
        File[] files = Workspace.plugins().toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            if (file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")
                    && !file.getName().startsWith(".")) {
                stamps.put(file.toPath(), stamp(file.toPath()));
            }
        }
        return stamps;
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "unreadable";
        }
    }

    /** Drops the wires to uninstalled bundles, which restarts any plugin that used them. */
    private void rewire() {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        framework.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(null, event -> done.complete(true));
        done.completeOnTimeout(false, PluginJar.TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
