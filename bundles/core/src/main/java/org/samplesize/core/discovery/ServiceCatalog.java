package org.samplesize.core.discovery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.run.TableReader;

/**
 * The catalog of {@link SampleSizeMethod} services. A method is created only when first looked at, so a command does
 * not pay for every installed family. Of two plugins with one name, the one installed first keeps it. Against a built-in
 * method, {@link ReservedNames#isOpenToPlugins} decides.
 */
@Component
public final class ServiceCatalog implements MethodCatalog {
    /** The end of the message for a component that failed to start. Only Declarative Services knows the cause. */
    public static final String NOT_CREATED = "its component could not be created.";

    private final BundleContext bundleContext;
    private final List<Registration> entries = new CopyOnWriteArrayList<>();

    @Activate
    public ServiceCatalog(BundleContext bundleContext) {
        this.bundleContext = bundleContext;
    }

    @Reference(
            service = SampleSizeMethod.class,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC)
    void addMethod(ServiceReference<SampleSizeMethod> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle != null) {
            entries.add(new Registration(reference, bundle));
        }
    }

    void removeMethod(ServiceReference<SampleSizeMethod> reference) {
        entries.removeIf(entry -> entry.reference.equals(reference));
    }

    @Override
    public List<InstalledMethod> methods() {
        Map<String, Long> families = new HashMap<>();
        Map<String, Long> own = new HashMap<>();
        entries.forEach(entry -> entry.load().ifPresent(method -> {
            families.merge(method.declaration().family(), -(long) entry.ranking(), Math::min);
            own.merge(method.name(), -(long) entry.ranking(), Math::min);
        }));
        Function<InstalledMethod, String> family =
                method -> method.declaration().family();
        return usableMethods(new ArrayList<>()).stream()
                .sorted(Comparator.comparing(
                                (InstalledMethod method) -> families.getOrDefault(family.apply(method), 0L))
                        .thenComparing(family)
                        .thenComparing(method -> own.getOrDefault(method.name(), 0L))
                        .thenComparing(InstalledMethod::name))
                .toList();
    }

    @Override
    public Optional<InstalledMethod> find(String name) {
        for (Registration entry : inOrderFor(name)) {
            Optional<InstalledMethod> method = entry.loadIfCalled(name);
            if (method.isPresent()) {
                return method;
            }
        }
        return Optional.empty();
    }

    /**
     * Whether this method is a plugin's that has the name of a built-in one, which cannot be used while the plugin is
     * installed. Only a catalog of services knows the built-in methods, so for any other the answer is false.
     */
    public static boolean hidesBuiltIn(MethodCatalog catalog, InstalledMethod method) {
        return catalog instanceof ServiceCatalog services
                && services.entries.stream()
                        .filter(entry -> entry.isBuiltIn() && entry.bundle.getBundleId() != method.bundleId())
                        .anyMatch(entry -> entry.loadIfCalled(method.name()).isPresent());
    }

    @Override
    public List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        usableMethods(faults);
        return faults;
    }

    /** The usable methods. A fault is added to the list for each service that fails to load or whose name is taken. */
    private Collection<InstalledMethod> usableMethods(List<Fault> faults) {
        Map<String, InstalledMethod> byName = new HashMap<>();
        for (Registration entry : entries) {
            InstalledMethod method = entry.load().orElse(null);
            if (method == null) {
                faults.add(entry.fault("cannot provide a method: " + entry.failure));
                continue;
            }
            InstalledMethod holder = find(method.name()).orElse(method);
            byName.put(holder.name(), holder);
            if (!holder.equals(method) && !entry.isBuiltIn()) {
                faults.add(entry.fault("offers " + method.name() + ", but " + holder.source()
                        + " already has that name and keeps it. Rename the method."));
            }
        }
        return byName.values();
    }

    /** The reader of data files. It is looked up only when a file is to be read, so that other commands do not load it. */
    private Optional<TableReader> tableReader() {
        return Optional.ofNullable(bundleContext.getServiceReference(TableReader.class))
                .map(bundleContext::getService);
    }

    /** The services in the order of their claims to a name. */
    private List<Registration> inOrderFor(String name) {
        boolean pluginsFirst = ReservedNames.isOpenToPlugins(name);
        List<Registration> ordered = new ArrayList<>(entries);
        ordered.sort(Comparator.comparing((Registration entry) -> entry.isBuiltIn() == pluginsFirst)
                .thenComparingLong(entry -> entry.bundle.getBundleId()));
        return ordered;
    }

    private final class Registration {
        private final ServiceReference<SampleSizeMethod> reference;
        private final Bundle bundle;
        private @Nullable InstalledMethod method;
        private volatile String failure = "";

        Registration(ServiceReference<SampleSizeMethod> reference, Bundle bundle) {
            this.reference = reference;
            this.bundle = bundle;
        }

        synchronized Optional<InstalledMethod> load() {
            if (method == null && failure.isEmpty()) {
                try {
                    SampleSizeMethod service = bundleContext.getService(reference);
                    if (service == null) {
                        throw new IllegalStateException(NOT_CREATED);
                    }
                    Declaration declaration = Objects.requireNonNull(service.declaration(), "it has no declaration");
                    ReservedNames.check(declaration);
                    if (!mayBeCalled(declaration.name())) {
                        throw new IllegalArgumentException(
                                "its property " + SampleSizeMethod.NAME + " is not " + declaration.name());
                    }
                    String version = bundle.getVersion().toString();
                    method = new InstalledMethod(
                            service,
                            declaration,
                            bundle.getBundleId(),
                            version,
                            source(),
                            () -> entries.contains(this),
                            ServiceCatalog.this::tableReader);
                } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                    failure = Causes.describe(e);
                }
            }
            return Optional.ofNullable(method);
        }

        Optional<InstalledMethod> loadIfCalled(String name) {
            return mayBeCalled(name) ? load().filter(loaded -> loaded.name().equals(name)) : Optional.empty();
        }

        boolean mayBeCalled(String name) {
            Object hint = reference.getProperty(SampleSizeMethod.NAME);
            return hint == null || hint.equals(name);
        }

        boolean isPlugin() {
            return bundle.getLocation().startsWith("plugin:");
        }

        boolean isBuiltIn() {
            return !isPlugin() && String.valueOf(bundle.getSymbolicName()).startsWith("org.samplesize.method.");
        }

        int ranking() {
            return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
        }

        Fault fault(String predicate) {
            return new Fault(bundle.getBundleId(), isPlugin(), source() + " " + predicate);
        }

        private String source() {
            String location = bundle.getLocation();
            return location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\')) + 1);
        }
    }
}
