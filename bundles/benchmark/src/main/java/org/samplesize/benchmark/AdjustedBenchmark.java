package org.samplesize.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.method.logistic.AdjustedMethod;

/** Sizes with five confounders, and from a large pilot. */
public class AdjustedBenchmark extends Calculations {

    private static final String BINARY = " --confounder 0.4,0.2,0.3 --confounder-or 2,1.5,0.7 --association-or 2,1.5,1";
    private static final String NORMAL = " --normal-confounder-or 1.5,1.3 --correlation 0.3,0.2";

    /** This is about the largest matched study with five confounders that is checked unasked. */
    private static final String MATCHED = " --design matched --ratio 2 --sets 240";

    /** Five confounders of each mix. The last has the most patterns, 32,768. */
    @State(Scope.Benchmark)
    public static class Five {
        @Param({"Binary", "Normal", "Mixed", "Measured"})
        public String mix = "";

        String options() {
            return switch (mix) {
                case "Binary" ->
                    "--exposure 0.3 --odds-ratio 1.5 --confounder 0.4,0.2,0.3,0.5,0.1 --confounder-or"
                            + " 2,1.5,0.7,1.2,3 --association-or 2,1.5,1,0.8,2";
                case "Normal" ->
                    "--exposure 0.3 --odds-ratio 2 --normal-confounder-or 1.5,1.3,0.8,2,1.1 --correlation 0.3,0.2,-0.2,0.1,0";
                case "Mixed" -> "--exposure 0.3 --odds-ratio 2" + BINARY + NORMAL;
                default -> "--exposure-law normal --odds-ratio 1.4" + BINARY + NORMAL;
            };
        }
    }

    /** Ten columns: status, a binary exposure and eight measurements, so that no two rows are alike. */
    @State(Scope.Benchmark)
    public static class PilotFile {
        @Param({"25000", "100000"})
        public int rows;

        private Path path = Path.of("");

        @Setup
        public void write() throws IOException {
            SplittableRandom random = new SplittableRandom(1);
            path = temporaryFile("case,exposure,a,b,c,d,e,f,g,h", rows, row -> {
                double[] values =
                        DoubleStream.generate(random::nextGaussian).limit(8).toArray();
                int exposed = values[0] + 2 * random.nextGaussian() > 1 ? 1 : 0;
                int ill = exposed + values[0] + values[1] + 3 * random.nextGaussian() > 1 ? 1 : 0;
                return ill + "," + exposed
                        + Arrays.stream(values)
                                .mapToObj(value -> "," + Math.round(1e6 * value) / 1e6)
                                .collect(Collectors.joining());
            });
        }

        @TearDown
        public void delete() throws IOException {
            Files.delete(path);
        }
    }

    @Benchmark
    public Result unchecked(Five five) {
        return run(new AdjustedMethod(), five.options() + " --check off");
    }

    @Benchmark
    public Result checked(Five five) {
        return requireChecked(run(new AdjustedMethod(), five.options()));
    }

    @Benchmark
    public Result matchedUnchecked(Five five) {
        return run(new AdjustedMethod(), five.options() + MATCHED + " --check off");
    }

    @Benchmark
    public Result matchedChecked(Five five) {
        return requireChecked(run(new AdjustedMethod(), five.options() + MATCHED));
    }

    @Benchmark
    public Result pilotUnchecked(PilotFile file) {
        return run(new AdjustedMethod(), pilot(file) + " --check off");
    }

    @Benchmark
    public Result pilotChecked(PilotFile file) {
        return requireChecked(run(new AdjustedMethod(), pilot(file)));
    }

    private static String pilot(PilotFile file) {
        return "--pilot " + file.path + " --adjust-for a,b,c,d,e,f,g,h --odds-ratio 2";
    }

    /** A check that was skipped must not pass for a quick one. */
    private static Result requireChecked(Result result) {
        if (Stream.of("real-power", "real-level")
                .anyMatch(key -> result.value(key).equals(Optional.of(Value.none())))) {
            throw new IllegalStateException("The check was skipped");
        }
        return result;
    }
}
