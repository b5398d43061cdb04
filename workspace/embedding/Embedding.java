import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;

/** Calls a method through its service, in whichever OSGi framework is on the class path. See docs/extending.md. */
public final class Embedding {
    /** The program and the bundles must share one copy of the API, so the framework exports the program's. */
    private static final String API =
            "org.samplesize.api;org.samplesize.api.input;org.samplesize.api.result;version=1.0.0";

    private Embedding() {}

    /** The argument is the folder of bundles. */
    public static void main(String[] arguments) throws Exception {
        Path cache = Files.createTempDirectory("embedding");
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE, cache.toString(), Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, API));
        framework.start();
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            BundleContext context = framework.getBundleContext();
            for (Path jar : files.filter(file -> !file.endsWith("org.samplesize.api.jar"))
                    .toList()) {
                context.installBundle(jar.toUri().toString());
            }
            for (Bundle bundle : context.getBundles()) {
                bundle.start();
            }
            SampleSizeMethod method = context.getServiceReferences(SampleSizeMethod.class, null).stream()
                    .map(context::getService)
                    .filter(service -> service.declaration().name().equals("odds-ratio"))
                    .findFirst()
                    .orElseThrow();
            Inputs inputs = method.declaration().signature().read(Map.of("prior", "3,4,4,12", "length", "3"));
            Result result = method.calculate(inputs, CalculationContext.standard());
            System.out.println(result.headline() + ", on " + framework.getSymbolicName());
        } finally {
            framework.stop();
            framework.waitForStop(0);
            try (Stream<Path> files = Files.walk(cache)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
