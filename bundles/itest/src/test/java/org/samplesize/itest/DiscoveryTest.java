package org.samplesize.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.osgi.test.junit5.service.ServiceExtension;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.command.CommandLine;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.MethodCatalog;

@ExtendWith({BundleContextExtension.class, ServiceExtension.class})
class DiscoveryTest {
    @InjectBundleContext
    BundleContext framework;

    @InjectService
    MethodCatalog catalog;

    @InjectService
    CommandLine commandLine;

    private ServiceRegistration<SampleSizeMethod> register(SampleSizeMethod method) {
        return framework.registerService(SampleSizeMethod.class, method, null);
    }

    @Test
    void theFrameworkIsFelixAndMethodBundlesExportNothing() {
        assertThat(framework.getBundle(0).getSymbolicName()).isEqualTo("org.apache.felix.framework");
        assertThat(catalog.methods())
                .isNotEmpty()
                .allSatisfy(method -> assertThat(framework
                                .getBundle(method.bundleId())
                                .getHeaders()
                                .get("Export-Package"))
                        .isNull());
    }

    @Test
    void aMethodComesAndGoesWithItsBundle() throws BundleException {
        Bundle bundle =
                framework.getBundle(catalog.find("odds-ratio").orElseThrow().bundleId());
        bundle.stop();
        try {
            assertThat(Transcript.of(commandLine, "odds-ratio --length 3").err())
                    .contains("no method or command");
        } finally {
            bundle.start();
        }
        assertThat(Transcript.of(commandLine, "odds-ratio --prior 3,4,4,12 --length 3")
                        .out())
                .startsWith("334 cases and 334 controls");
    }

    @Test
    void aNewServiceGetsItsCommandHelpAndCompletion() {
        ServiceRegistration<SampleSizeMethod> registration = register(new Doubling("doubling"));
        assertThat(Transcript.of(commandLine, "doubling --size 4").out()).contains("Total  8");
        assertThat(Transcript.of(commandLine, "methods").out()).contains("Tests", "What is twice the size?");
        assertThat(Transcript.of(commandLine, "help doubling --all").out())
                .contains("samplesize doubling --size 2", "Required");
        assertThat(commandLine.completions(List.of("doubling"))).contains("--size", "--format");
        registration.unregister();
        assertThat(commandLine.names()).doesNotContain("doubling");
    }

    @Test
    void aTakenNameStaysWithItsHolderAndIsReported() {
        register(new Doubling("odds-ratio"));
        register(new Doubling("help"));
        assertThat(catalog.find("odds-ratio").orElseThrow().declaration().family())
                .isNotEqualTo("Tests");
        assertThat(Transcript.of(commandLine, "methods").err()).contains("already has that name", "taken by a command");
    }

    @Test
    void aMethodThatReturnsNaNIsOurFaultAndShowsNoNumber() {
        register(new Doubling(
                "broken",
                (inputs, context) -> Result.headline("Broken")
                        .value("total", "Total", Value.of(Double.NaN))
                        .statement("None.")));
        Transcript run = Transcript.of(commandLine, "broken --size 1");
        assertThat(run.status()).isEqualTo(ExitStatus.FAULT);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("broken failed", "NaN").doesNotContain("Exception");
    }

    @Test
    void removingAMethodEndsItsCalculation() {
        AtomicReference<ServiceRegistration<SampleSizeMethod>> registration = new AtomicReference<>();
        registration.set(register(new Doubling("vanishing", (inputs, context) -> {
            registration.get().unregister();
            context.checkCancelled();
            return Result.headline("Went on").statement("None.");
        })));
        assertThat(Transcript.of(commandLine, "vanishing --size 1").err()).contains("removed or replaced while");
    }
}
