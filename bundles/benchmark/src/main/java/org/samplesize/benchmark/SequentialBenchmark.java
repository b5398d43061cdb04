package org.samplesize.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.samplesize.api.result.Result;
import org.samplesize.method.sequential.PlanningMethod;
import org.samplesize.method.sequential.SteeringMethod;

/** Simulated sequential studies, and one decision from a large file. */
public class SequentialBenchmark extends Calculations {
    /** About 415 subjects. */
    private static final String BINARY = "--exposure 0.6224593 --odds-ratio 0.3678794 --cost 0.0001 --runs 40000";

    /** 100,000 subjects with a measured exposure and a covariate. */
    @State(Scope.Benchmark)
    public static class LargeFile {
        private Path path = Path.of("");

        @Setup
        public void write() throws IOException {
            SplittableRandom random = new SplittableRandom(1);
            StringBuilder text = new StringBuilder("case,exposure,age\n");
            for (int i = 0; i < 100_000; i++) {
                double exposure = random.nextExponential() * (i % 2 == 1 ? 2.5 : 1);
                text.append(String.format(Locale.ROOT, "%d,%.4f,%d\n", i % 2, exposure, random.nextInt(40, 80)));
            }
            path = Files.writeString(Files.createTempFile("interim", ".csv"), text);
        }

        @TearDown
        public void delete() throws IOException {
            Files.delete(path);
        }
    }

    @Benchmark
    public Result binaryStudies() {
        return run(new PlanningMethod(), BINARY);
    }

    @Benchmark
    public Result binaryStudiesWithExactPosteriors() {
        return run(new PlanningMethod(), BINARY + " --prior 0,0,4,4,0.2");
    }

    /** About 130 subjects. */
    @Benchmark
    public Result continuousStudies() {
        return run(new PlanningMethod(), "--exposure-law exponential --odds-ratio 1.822119 --cost 0.0002 --runs 1000");
    }

    /** Reading the file is included. */
    @Benchmark
    public Result decisionFromLargeFile(LargeFile file) {
        return run(
                new SteeringMethod(),
                "--data " + file.path
                        + " --exposure-column exposure,age --weights 1,0 --standard-error 0.003 --batch 100");
    }
}
