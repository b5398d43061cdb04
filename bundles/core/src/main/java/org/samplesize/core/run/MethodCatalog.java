package org.samplesize.core.run;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The methods installed at this moment. It is an OSGi service, and follows method services as they come and go. */
@ProviderType
public interface MethodCatalog {
    /** By family, with the family of the highest service.ranking first, and then by name. */
    List<InstalledMethod> methods();

    Optional<InstalledMethod> find(String name);

    /** Why any method service is not among {@link #methods}. */
    List<Fault> faults();

    /** A message about a bundle, in whole sentences. */
    record Fault(long bundleId, boolean inPlugin, String message) {}
}
