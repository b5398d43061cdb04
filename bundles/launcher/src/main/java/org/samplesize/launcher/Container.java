package org.samplesize.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** One run's Felix, with a temporary cache of its own so that runs never disturb each other. */
final class Container {
    private final Framework framework;
    private final Path bundles;

    Container(Path bundles, Path cache) {
        this.bundles = bundles;
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        cache.toString(),
                        "felix.cache.locking",
                        "false",
                        "felix.resolver.parallelism",
                        "1",
                        "felix.service.urlhandlers",
                        "false",
                        // Core puts a component's failure in words; Declarative Services would print its stack trace.
                        "ds.log.enabled",
                        Boolean.toString(System.getenv("SAMPLESIZE_DEBUG") != null),
                        "felix.log.level",
                        System.getenv("SAMPLESIZE_DEBUG") == null ? "0" : "2"));
    }

    /** Starts the framework with these groups of bundles. Core can ask for another group later, through a service. */
    void launch(List<String> groups) throws IOException, BundleException {
        framework.start();
        start(groups);
        Consumer<String> later = group -> {
            try {
                start(List.of(group));
            } catch (IOException | BundleException e) {
                throw new IllegalStateException("the " + group + " bundles did not start", e);
            }
        };
        framework
                .getBundleContext()
                .registerService(
                        Consumer.class.getName(),
                        later,
                        FrameworkUtil.asDictionary(Map.of("samplesize.launcher", "true")));
    }

    /**
     * Installs and starts groups of bundles. A group is a folder. The jars in its subfolder "passive", and in the one named
     * after this platform, are installed for their classes but not started.
     */
    private void start(List<String> groups) throws IOException, BundleException {
        List<Bundle> active = new ArrayList<>();
        for (String group : groups) {
            active.addAll(install(bundles.resolve(group)));
            install(bundles.resolve(group).resolve("passive"));
            install(bundles.resolve(group).resolve(platform()));
        }
        // Resolving them together is quicker than one at each start. A failure shows, with its reason, at the start.
        framework.adapt(FrameworkWiring.class).resolveBundles(active);
        for (Bundle bundle : active) {
            bundle.start(Bundle.START_TRANSIENT);
        }
    }

    /** This platform as SWT names it: "linux.x86_64". */
    private static String platform() {
        String system = System.getProperty("os.name");
        String name = system.toLowerCase(Locale.ROOT);
        if (system.startsWith("Windows")) {
            name = "win32";
        } else if (system.startsWith("Mac")) {
            name = "macosx";
        }
        return name + "." + System.getProperty("os.arch").replace("amd64", "x86_64");
    }

    /** The entry point that core registers under this name, which is "command" or "shell". */
    @SuppressWarnings("unchecked") // The property samplesize.entry marks a function from arguments to exit status.
    ToIntFunction<String[]> entry(String name) {
        BundleContext context = framework.getBundleContext();
        try {
            String filter = "(samplesize.entry=" + name + ")";
            return Stream.ofNullable(context.getServiceReferences(ToIntFunction.class.getName(), filter))
                    .flatMap(Arrays::stream)
                    .map(reference -> (ToIntFunction<String[]>) context.getService(reference))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("no bundle provides the " + name));
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private List<Bundle> install(Path folder) throws IOException, BundleException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Bundle> installed = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                // By reference, the jar is read in place. Felix decodes the location, so a % must be escaped.
                String location = "reference:file:" + jar.toString().replace("%", "%25");
                installed.add(framework.getBundleContext().installBundle(location));
            }
        }
        return installed;
    }
}
