package org.samplesize.core.run;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The methods installed at this moment. It is an OSGi service, and follows method services as they come and go. */
@ProviderType
public interface MethodCatalog {
    /** The usable methods, ordered by family and then by name. The family with the highest service.ranking comes first. */
    List<InstalledMethod> methods();

    /** The method with this command, if one is installed and usable. */
    Optional<InstalledMethod> find(String name);

    /** The reason for each method service that is not among {@link #methods}. */
    List<Fault> faults();

    /**
     * A message about a bundle.
     *
     * @param inPlugin whether the bundle is a plugin, and not one of the workbench's own
     * @param message whole sentences
     */
    record Fault(long bundleId, boolean inPlugin, String message) {}
}
