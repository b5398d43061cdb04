package org.samplesize.core.plugins;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Says in words which of a bundle's requirements nothing installed can meet. */
final class UnmetNeeds {
    private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;
    private static final Pattern VERSION = Pattern.compile("\\(version>?=([\\d.]+)");

    private UnmetNeeds() {}

    /** The first unmet requirement, as the rest of a sentence that starts with the jar's name. */
    static Optional<String> of(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (revision == null || bundle.getState() != Bundle.INSTALLED) {
            return Optional.empty();
        }
        List<BundleCapability> offered = Arrays.stream(FrameworkUtil.getBundle(UnmetNeeds.class)
                        .getBundleContext()
                        .getBundles())
                .flatMap(other -> Stream.ofNullable(other.adapt(BundleRevision.class)))
                .flatMap(other -> other.getDeclaredCapabilities(null).stream())
                .toList();
        return revision.getDeclaredRequirements(null).stream()
                .filter(need -> need.getDirectives()
                        .getOrDefault("resolution", "mandatory")
                        .equals("mandatory"))
                .filter(need -> need.getDirectives()
                        .getOrDefault("effective", "resolve")
                        .equals("resolve"))
                .filter(need -> offered.stream()
                        .noneMatch(offer -> offer.getNamespace().equals(need.getNamespace()) && need.matches(offer)))
                .map(need -> explain(need, offered))
                .findFirst();
    }

    private static String explain(BundleRequirement need, List<BundleCapability> offered) {
        String filter = need.getDirectives().getOrDefault("filter", "");
        Matcher version = VERSION.matcher(filter);
        String wanted = version.find() ? version.group(1) : "another";
        Matcher name = Pattern.compile(PACKAGE + "=([^)]+)").matcher(filter);
        if (need.getNamespace().equals("osgi.ee")) {
            return "needs Java " + wanted + ", and this is Java "
                    + Runtime.version().feature() + ".";
        } else if (!name.find()) {
            return "needs " + filter + ", which no installed bundle provides.";
        }
        return offered.stream()
                .filter(offer -> name.group(1).equals(offer.getAttributes().get(PACKAGE)))
                .map(offer -> "is incompatible: it was built for version " + wanted + " of " + name.group(1)
                        + ", and this workbench has version "
                        + offer.getAttributes().get("version") + ". Rebuild it against this workbench.")
                .findFirst()
                .orElse("needs the missing package " + name.group(1)
                        + ". Embed it in the plugin, or add a bundle that exports it.");
    }
}
