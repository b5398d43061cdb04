package org.samplesize.core.host;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** Finds a service at the moment of use, so that a command loads only the bundles that it needs. */
public final class Services {
    private Services() {}

    /**
     * The service of this type with the highest ranking.
     *
     * @param filter an OSGi filter on its properties, or null for any
     * @param what names the service in the message, should it be missing
     * @throws UsageException if there is none
     */
    public static <S> S find(Class<S> type, @Nullable String filter, String what) {
        return lookUp(type, filter)
                .findFirst()
                .orElseThrow(() -> new UsageException(what + " is not available: its bundle is stopped or missing."));
    }

    /** Has the launcher start a group of bundles that most commands do without. In another framework, it does nothing. */
    @SuppressWarnings("unchecked") // The launcher registers a consumer of the names of bundle groups.
    public static void startGroup(String group) {
        lookUp(Consumer.class, "(samplesize.launcher=true)").findFirst().ifPresent(launcher -> launcher.accept(group));
    }

    public static <S> List<S> all(Class<S> type) {
        return lookUp(type, null).toList();
    }

    private static <S> Stream<S> lookUp(Class<S> type, @Nullable String filter) {
        BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
        try {
            return context.getServiceReferences(type, filter).stream()
                    .sorted(Comparator.reverseOrder())
                    .map(context::getService)
                    .filter(Objects::nonNull);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
