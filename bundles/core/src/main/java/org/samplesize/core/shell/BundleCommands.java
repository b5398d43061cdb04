package org.samplesize.core.shell;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;
import org.samplesize.core.host.UsageException;

/** Keeps Felix's commands from taking away the bundles on which the shell itself runs. */
final class BundleCommands {
    private static final Set<String> VITAL = Set.of(
            "org.apache.felix.framework",
            "org.apache.felix.scr",
            "org.apache.felix.gogo.runtime",
            "org.samplesize.core",
            "org.samplesize.workbench");

    private static final int TIMEOUT_SECONDS = 30;

    private final BundleContext context;

    BundleCommands(BundleContext context) {
        this.context = context;
    }

    /** Refuses to stop, update or uninstall a vital bundle. */
    void check(List<String> command) {
        if (command.get(0).matches("(felix:)?(stop|update|uninstall)")) {
            refuseVital(
                    command.stream()
                            .skip(1)
                            .flatMap(word -> named(word).stream())
                            .toList(),
                    command.get(0));
        }
    }

    /**
     * Rewires the named bundles, or if none is named, those that were replaced. Unlike Felix's own refresh, it waits until
     * they are back.
     */
    void refresh(List<String> names) {
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        Collection<Bundle> bundles = names.isEmpty()
                ? wiring.getRemovalPendingBundles()
                : names.stream()
                        .map(name -> named(name)
                                .orElseThrow(() ->
                                        new UsageException("There is no bundle " + name + ". For the list, use: lb")))
                        .toList();
        refuseVital(wiring.getDependencyClosure(bundles), "refresh");
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        wiring.refreshBundles(bundles, event -> done.complete(true));
        done.completeOnTimeout(false, TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
    }

    private Optional<Bundle> named(String word) {
        return Arrays.stream(context.getBundles())
                .filter(bundle ->
                        word.equals(Long.toString(bundle.getBundleId())) || word.equals(bundle.getSymbolicName()))
                .findFirst();
    }

    private static void refuseVital(Collection<Bundle> bundles, String command) {
        for (Bundle bundle : bundles) {
            if (VITAL.contains(String.valueOf(bundle.getSymbolicName()))) {
                throw new UsageException(command + " would stop " + bundle.getSymbolicName()
                        + ", on which this shell runs." + " Leave with exit, and start again.");
            }
        }
    }
}
