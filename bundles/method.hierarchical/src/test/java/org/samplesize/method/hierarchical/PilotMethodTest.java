package org.samplesize.method.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.samplesize.method.hierarchical.Methods.PLAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.MethodContract;
import org.samplesize.testkit.internal.Run;

class PilotMethodTest extends MethodContract {
    private static final String COUNTED = "--data src/test/resources/counted.csv --count-column freq";

    @Override
    protected SampleSizeMethod method() {
        return new PilotMethod();
    }

    @Override
    protected List<String> probes() {
        return List.of(
                "--data example:pilot-patients.csv --outcome-column readmitted --event-label yes --hyperprior"
                        + " 2,0.3,2,0.1 --draws 1000",
                "--data example:pilot-hospitals.csv --hyperprior 1,1,1,1 --cluster-column trials --draws 2000",
                COUNTED + " --hyperprior 1,1,1,1 --draws 1000",
                "--data example:pilot-with-total.csv --hyperprior 1,1,1,1 --draws 2000");
    }

    @Override
    protected Set<String> effortOptions() {
        return Set.of("draws");
    }

    private static String pilot(Path folder, String rows) throws IOException {
        return "--data " + Files.writeString(folder.resolve("pilot.csv"), "cluster,events,trials\n" + rows);
    }

    @Test
    void countedOutcomesAreTheClustersEventsAndTrials(@TempDir Path folder) throws IOException {
        String rest = " --hyperprior 2,0.1,2,0.3 --draws 1000";
        assertThat(Run.of(method()).result(COUNTED + rest).tables())
                .isEqualTo(Run.of(method())
                        .result(pilot(folder, "A,3,20\nB,9,30\n") + rest)
                        .tables());
    }

    @Test
    void aClustersRateAgreesWithJags() {
        Result result = Run.of(method()).result("--data example:pilot-hospitals.csv --hyperprior 2,0.1,2,0.3");
        List<Double> row = result.tables().get(0).rows().get(3).subList(4, 7).stream()
                .map(value -> Double.parseDouble(value.exact()))
                .toList();
        assertThat(row.get(0)).isCloseTo(0.699, within(0.001));
        assertThat(row.get(1)).isCloseTo(0.5404, within(0.006));
        assertThat(row.get(2)).isCloseTo(0.8287, within(0.004));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"B,12,10 | row 3", "B,-1,10 | row 3", "B,x,10 | row 3", "B,0,0 | --target"})
    void refusesAFaultyRow(String row, String said, @TempDir Path folder) throws IOException {
        Outcome outcome = Run.of(method())
                .outcome(pilot(folder, "A,3,10\n" + row + "\n") + " --hyperprior 1,1,1,1 --target range");
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.message()).contains(said);
    }

    @Test
    void aClusterWithoutTrialsAddsNothing(@TempDir Path folder) throws IOException {
        String options = " --hyperprior 1,1,1,1 --draws 1000";
        Result without = Run.of(method()).result(pilot(folder, "A,3,10\nB,7,12\n") + options);
        Result with = Run.of(method()).result(pilot(folder, "A,3,10\nC,0,0\nB,7,12\n") + options);
        assertThat(with.quantities()).isEqualTo(without.quantities());
        assertThat(with.notes()).anyMatch(note -> note.text().contains("no trials"));
    }

    @Test
    void noEventsGiveTheLimitOfKnownShapes(@TempDir Path folder) throws IOException {
        // With a = 1 and b = 9 all but fixed, the lower of two Beta(1, 9 + n) rates is Beta(1, 168).
        Result result = Run.of(method())
                .result(pilot(folder, "A,0,50\nB,0,100\n") + " --hyperprior 1e6,1e6,9e6,1e6 --target min");
        assertThat(result.number("upper")).isCloseTo(1 - Math.pow(0.025, 1.0 / 168), withinPercentage(2));
        assertThat(Run.warnings(result)).anyMatch(text -> text.startsWith("No subject"));
    }

    @Test
    void warnsOfATotalAndOfARepeatedCluster(@TempDir Path folder) throws IOException {
        Result result = Run.of(method())
                .result(pilot(folder, "A,3,10\nA,7,12\nC,10,22\n") + " --hyperprior 1,1,1,1 --draws 1000");
        assertThat(String.join(" ", Run.warnings(result))).contains("row 4", "sum of others", "same cluster");
    }

    @Test
    void theUpdatedHyperpriorCanBePasted() {
        Result pilot =
                Run.of(method()).result("--data example:pilot-hospitals.csv --hyperprior 2,0.1,2,0.3 --draws 1000");
        Result plan =
                PLAN.result(pilot.value("option").orElseThrow().text() + " --clusters 5 --per-cluster 9 --datasets 20");
        assertThat(plan.number("prior-mean")).isCloseTo(pilot.number("new-rate"), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,25,186 A B C D",
                "A B Subtotal,11,95 C D Sub-total:,14,91 TOTAL,25,186",
                "A B North_total,11,95 All_regions,25,186 C D Total_south,14,91",
                "North,11,95 A B South,14,91 C D",
                "A B ,11,95 C D ,14,91 England,25,186",
                "A B C D Leeds,25,186",
                "A Total,99,500 B C D",
                "A B C D All_sites,30,200",
                "A B C D Average,6,46",
                "A B C D All,5,71 All,20,115",
                "A B E,-9,-9 C F,,12 D"
            })
    void totalsAndRowsWithoutCountsAreNoClusters(String layout, @TempDir Path folder) throws IOException {
        UnaryOperator<String> file = rows -> (" " + rows + " ")
                .replace(" A ", " A,3,40 ")
                .replace(" B ", " B,8,55 ")
                .replace(" C ", " C,2,31 ")
                .replace(" D ", " D,12,60 ")
                .strip()
                .replace(' ', '\n')
                .replace('_', ' ');
        String options = " --hyperprior 1,1,1,1 --draws 1000 --missing -9";
        Result plain = Run.of(method()).result(pilot(folder, file.apply("A B C D")) + options);
        Result result = Run.of(method()).result(pilot(folder, file.apply(layout)) + options);
        assertThat(result.quantities()).isEqualTo(plain.quantities());
        assertThat(Run.warnings(plain)).isEmpty();
        assertThat(Run.warnings(result)).singleElement().asString().containsIgnoringCase("left out");
    }

    @Test
    void aNameAloneOrALargeCountIsOnlyWarnedOf(@TempDir Path folder) throws IOException {
        Result result = Run.of(method())
                .result(pilot(folder, "All Saints,3,40\nTotal Care,8,55\nC,2,31\nD,999,999\n")
                        + " --hyperprior 1,1,1,1 --draws 1000");
        assertThat(result.tables().get(0).rows()).hasSize(4);
        assertThat(String.join(" ", Run.warnings(result)))
                .contains("row 3: taken as a cluster", "row 5", "--missing 999");
    }

    @Test
    void aSecondBreakdownOfTheSameSubjectsIsLeftOut(@TempDir Path folder) throws IOException {
        String clusters = "A,12,40\nD,15,48\nB,20,55\nE,22,60\nC,9,31\nF,7,25\n";
        Result result = Run.of(method())
                .result(pilot(folder, clusters + "Urban,41,126\nRural,44,133\n")
                        + " --hyperprior 1,1,1,1 --draws 1000");
        assertThat(Run.warnings(result)).anyMatch(text -> text.contains("rows 8 and 9: left out as a total"));
    }
}
