package org.samplesize.core.host;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/** The jars in the workspace's plugins folder. It is an OSGi service. */
@ProviderType
public interface Plugins {
    /**
     * One jar.
     *
     * @param name its symbolic name; empty, like the version, if it is no bundle
     * @param hidden those of its methods that take the place of built-in ones
     * @param problems whole sentences that name the jar and the cause
     */
    record Plugin(
            String jar, String name, String version, List<String> methods, List<String> hidden, List<String> problems) {
        /** Its methods for a reader, with a word on any that hides a built-in one. */
        public List<String> describedMethods() {
            return methods.stream()
                    .map(method -> hidden.contains(method) ? method + " (hides the built-in one)" : method)
                    .toList();
        }

        public String state() {
            return problems.isEmpty() ? "active" : methods.isEmpty() ? "failed" : "partly active";
        }
    }

    /** Ends a watch. */
    interface Watch extends AutoCloseable {
        @Override
        void close();
    }

    /** Loads, replaces and unloads jars to match the folder, and lists them. */
    List<Plugin> load();

    /** Keeps the loaded jars in step with the folder, on another thread. The listener gets a sentence for each change. */
    Watch watch(Consumer<String> listener);

    static Table table(List<Plugin> plugins) {
        return Table.of("plugins", "Plugins in " + Workspace.plugins(), plugins)
                .column("jar", "Jar", plugin -> Value.of(plugin.jar()))
                .column("version", "Version", plugin -> Value.of(plugin.version()))
                .column("state", "State", plugin -> Value.of(plugin.state()))
                .column("methods", "Methods", plugin -> Value.of(String.join(", ", plugin.describedMethods())))
                .build();
    }
}
