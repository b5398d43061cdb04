package org.samplesize.core.plugins;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.samplesize.core.discovery.ServiceCatalog;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;

/** Works out what a plugin provides and what is wrong with it. */
record Diagnosis(MethodCatalog catalog, ServiceComponentRuntime components) {
    Plugins.Plugin of(PluginJar jar) {
        String name = String.valueOf(jar.file().getFileName());
        Bundle bundle = jar.bundle().orElse(null);
        if (bundle == null) {
            String failure = jar.failure().isEmpty() ? "has been uninstalled for this run." : jar.failure();
            return new Plugins.Plugin(name, "", "", List.of(), List.of(), List.of(name + " " + failure));
        }
        List<InstalledMethod> methods = catalog.methods().stream()
                .filter(method -> method.bundleId() == bundle.getBundleId())
                .toList();
        List<String> problems = new ArrayList<>();
        if (!jar.failure().isEmpty()) {
            problems.add(name + " " + jar.failure());
        }
        componentFailures(bundle).forEach(failure -> problems.add(name + " cannot create " + failure));
        boolean explained = !problems.isEmpty();
        catalog.faults().stream()
                .filter(fault -> fault.bundleId() == bundle.getBundleId())
                .map(MethodCatalog.Fault::message)
                .filter(message -> !explained || !message.endsWith(ServiceCatalog.NOT_CREATED))
                .forEach(problems::add);
        boolean library = bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null
                || bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null;
        if (problems.isEmpty() && methods.isEmpty() && !library) {
            problems.add(name
                    + (bundle.getState() == Bundle.ACTIVE
                            ? " provides no method. Mark the class that implements SampleSizeMethod with @Component."
                            : " is stopped."));
        }
        return new Plugins.Plugin(
                name,
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                methods.stream().map(InstalledMethod::name).toList(),
                methods.stream()
                        .filter(method -> ServiceCatalog.hidesBuiltIn(catalog, method))
                        .map(InstalledMethod::name)
                        .toList(),
                problems);
    }

    private List<String> componentFailures(Bundle bundle) {
        List<String> failures = new ArrayList<>();
        for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO state : components.getComponentConfigurationDTOs(component)) {
                if (state.failure != null) {
                    failures.add(component.implementationClass + ": " + innermost(state.failure));
                } else if (state.unsatisfiedReferences.length > 0) {
                    failures.add(component.implementationClass + ": no service meets its reference "
                            + state.unsatisfiedReferences[0].name + ".");
                }
            }
        }
        return failures;
    }

    /** The message of the innermost cause in a stack trace. Declarative Services keeps a failure only as that text. */
    private static String innermost(String trace) {
        String cause = trace.substring(Math.max(0, trace.lastIndexOf("Caused by: ")))
                .lines()
                .findFirst()
                .orElse("");
        return cause.replaceFirst("^(Caused by: )?[\\w.$]+Exception: ", "").replaceFirst("^Caused by: ", "");
    }
}
