package org.samplesize.core.plugins;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.samplesize.core.fault.Causes;

/** One version of one file in the plugins folder, with its bundle or the reason that it has none. */
final class PluginJar {
    /** How long a plugin's own code may hold up the workbench as it starts or stops. */
    static final int TIMEOUT_SECONDS = 10;

    private final Path file;
    private final String stamp;
    private @Nullable Bundle bundle;
    private String failure = "";

    PluginJar(Path file, String stamp) {
        this.file = file;
        this.stamp = stamp;
    }

    Path file() {
        return file;
    }

    String stamp() {
        return stamp;
    }

    /** The jar's bundle, or nothing if it was never installed or the shell has uninstalled it. */
    Optional<Bundle> bundle() {
        return Optional.ofNullable(bundle).filter(installed -> installed.getState() != Bundle.UNINSTALLED);
    }

    /** What went wrong, as the rest of a sentence that starts with the jar's name. It is empty if nothing did. */
    String failure() {
        return failure;
    }

    /**
     * Installs the jar, unless it is installed. The framework takes a copy, so the file may change or go while its classes
     * are in use.
     */
    void install(BundleContext framework) {
        if (bundle().isPresent()) {
            return;
        }
        try {
            if (symbolicName(file).isEmpty()) {
                failure =
                        "is a plain jar, not an OSGi bundle: its manifest has no Bundle-SymbolicName. Build it with bnd,"
                                + " as the example extension does.";
                return;
            }
            try (InputStream content = Files.newInputStream(file)) {
                bundle = framework.installBundle("plugin:/" + file.getFileName(), content);
            }
        } catch (ZipException | EOFException e) {
            failure = "is corrupt, only partly copied, or not a jar (" + Causes.describe(e) + "). Copy it again.";
        } catch (IOException | RuntimeException e) {
            failure = "cannot be read: " + Causes.describe(e) + ".";
        } catch (BundleException e) {
            failure = e.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
                    ? "has the same name and version as a bundle that is already loaded. Remove one of them."
                    : "has a faulty manifest: " + Causes.describe(e) + ".";
        }
    }

    void start() {
        bundle().ifPresent(installed -> {
            boolean startable = installed.getHeaders().get(Constants.FRAGMENT_HOST) == null;
            if (startable && installed.getState() != Bundle.STARTING) {
                failure = withTimeout(installed, installed::start);
            }
        });
    }

    void uninstall() {
        bundle().ifPresent(installed -> withTimeout(installed, installed::uninstall));
    }

    /** Reads the whole jar, so that damage anywhere in it shows now and not in mid-calculation. */
    static Optional<String> symbolicName(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                try (CheckedInputStream content = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("wrong checksum for " + entry.getName());
                    }
                }
            }
            return Optional.ofNullable(jar.getManifest())
                    .map(Manifest::getMainAttributes)
                    .map(attributes -> attributes.getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .map(name -> name.split(";", 2)[0].strip());
        }
    }

    private interface Step {
        void take() throws BundleException;
    }

    /** Takes the step on another thread, and waits only so long for it. Returns what went wrong, or empty text. */
    private static String withTimeout(Bundle installed, Step step) {
        Supplier<String> attempt = () -> {
            try {
                step.take();
                return "";
            } catch (BundleException | RuntimeException e) {
                return UnmetNeeds.of(installed).orElse("failed as it started: " + Causes.describe(e));
            }
        };
        return CompletableFuture.supplyAsync(attempt, task -> new Thread(task, "plugin start").start())
                .completeOnTimeout(
                        "did not start within " + TIMEOUT_SECONDS + " seconds.", TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .exceptionally(error -> "failed as it started: " + Causes.describe(error))
                .join();
    }
}
