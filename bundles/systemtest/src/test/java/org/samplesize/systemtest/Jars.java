package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds plugins, sound and faulty, from the classes in the package {@code plugin}. */
final class Jars {
    private static final String PACKAGE = "org.samplesize.systemtest.plugin.";

    private Jars() {}

    /** A bundle whose one component is this class. Further bnd instructions follow as names and values. */
    static Path bundle(Path jar, String component, String... instructions) throws Exception {
        try (Builder builder = new Builder()) {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                if (entry.matches(
                        ".*(test-classes|samplesize\\.(api|core)|component\\.annotations|felix\\.framework).*")) {
                    builder.addClasspath(new File(entry));
                }
            }
            builder.setProperty("Bundle-SymbolicName", "test." + component.replace('$', '.'));
            builder.setProperty("Bundle-Version", "1.0.0");
            builder.setProperty("-privatepackage", PACKAGE + "*");
            builder.setProperty("-dsannotations", PACKAGE + component);
            builder.setProperty("-noimportjava", "true");
            builder.setProperty("Import-Package", "!org.eclipse.*, *");
            for (int i = 0; i < instructions.length; i += 2) {
                builder.setProperty(instructions[i], instructions[i + 1]);
            }
            Jar built = builder.build();
            assertThat(builder.getErrors()).isEmpty();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            built.write(bytes);
            Files.createDirectories(jar.getParent());
            return Files.write(jar, bytes.toByteArray());
        }
    }
}
