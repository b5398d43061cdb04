package org.samplesize.method.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.sequential.Methods.STEER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.testkit.internal.Run;

class SteeringTest {
    @TempDir
    Path folder;

    /** Rows are separated by spaces. */
    private String data(String rows) throws IOException {
        return "--data " + Files.writeString(folder.resolve("study.csv"), rows.replace(' ', '\n')) + " ";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4,4,4,4 --standard-error 1                                     | Stop: the target is met
            4,4,4,4 --standard-error 0.999                                 | Continue: recruit a case or a control next
            2,1,2,2 --cost 100                                             | Continue: recruit 2 cases and 1 control next
            50,0,0,50 --cost 100                                           | Continue: recruit a case or a control next
            0,50,0,50 --cost 100 --prior 0,0,1,1,0 --stop-on posterior     | Continue: recruit a case or a control next
            3,17,14,6 --cost 0.001 --cap 40 | Stop: the cap has ended the study before the target was met
            3,17,14,6 --cost 0.001 --cap 43 --batch 10                     | Continue: recruit 3 cases next
            3,17,14,6 --cost 0.001 --batch 10 --cases-available 23         | Continue: recruit 3 cases and 7 controls next
            3,17,14,6 --cost 0.001 --batch adaptive --batch-limit 4        | Continue: recruit 4 cases next
            5,5,5,5 --cost 0.001 --batch adaptive                          | Continue: recruit 1 case and 1 control next
            3,17,14,6 --cost 0.001 --new-cases 2                           | Continue: add no controls for 2 new cases
            3,17,14,6 --cost 0.001 --new-cases 1 --least-controls 1        | Continue: add 1 control for 1 new case
            """)
    void theHeadlineSaysWhatToDo(String options, String headline) {
        assertThat(STEER.result("--table " + options).headline()).isEqualTo(headline);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3,17,14,6", "0,20,14,6"})
    void runningOutOfCasesCanPutTheTargetOutOfReach(String table) {
        Result result = STEER.result("--table " + table + " --standard-error 0.5 --cases-available 20");
        assertThat(Run.text(result, "next")).isEqualTo("control");
        assertThat(result.headline()).contains("out of reach");
    }

    @Test
    void theRemainderIsTheBestSplitsSizeLessThoseRecruited() {
        // (20 / sqrt(51) + 20 / sqrt(84))^2 / 0.25 = 99.3.
        assertThat(STEER.result("--table 3,17,14,6 --standard-error 0.5").number("remaining"))
                .isEqualTo(60);
    }

    @Test
    void aLopsidedStudyDoesNotStopOnAWidthThatItLacks() {
        // K(r_hat) = 16, so n >= z^2 K / d^2 holds from 502 subjects; but this table's half-width is 0.53.
        Result result = STEER.result("--table 30,30,300,300 --half-width 0.35");
        assertThat(Run.text(result, "stop")).isEqualTo("false");
        assertThat(Run.notes(result)).contains("still too wide");
        Result balanced = STEER.result("--table 126,126,126,126 --half-width 0.35");
        assertThat(balanced.number("fixed-upper")).isCloseTo(Math.exp(0.35), within(1e-12));
    }

    @Test
    void aBinaryFileIsItsTable() {
        String rule = " --cost 0.001 --batch 9 --prior 0,0,2,2,0";
        assertThat(STEER.result("--data example:interim-recruited.csv" + rule).quantities())
                .isEqualTo(STEER.result("--table 12,16,8,24" + rule).quantities());
    }

    @Test
    void thePathFollowsTheFileTowardsTheBoundary() {
        Curve curve = STEER.result("--data example:interim-recruited.csv --cost 0.001")
                .curves()
                .get(0);
        // The first ten rows make the table 3,2,2,3.
        assertThat(curve.series().get(0).points())
                .filteredOn(point -> point.x() == 10)
                .singleElement()
                .satisfies(point -> assertThat(point.y()).isCloseTo(Math.sqrt(5.0 / 3), within(1e-12)));
        assertThat(curve.series().get(1).points())
                .allSatisfy(point -> assertThat(point.y() * point.y()).isCloseTo(0.001 * point.x(), within(1e-12)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            case,x,z 1,2,0 1,2,1 1,2,5 0,2,1 0,2,3                    | 'x' is constant
            case,x,z 1,3,0 1,4,1 1,5,5 0,3,1 0,2,3                    | do not overlap in 'x'
            case,x,z 1,1,2 1,4,8 1,3,6 0,2,4 0,5,10                   | combination of the others
            case,x,z 1,0,3 1,3,0 1,2,2 1,1,2 0,2,0 0,0,2 0,2,1        | separation
            """)
    void withNoFitTheSmallerArmIsFilledAndTheReasonGiven(String rows, String reason) throws IOException {
        Result result = STEER.result(data(rows) + "--exposure-column x,z --cost 1000 --start 2");
        assertThat(result.headline()).isEqualTo("Continue: recruit a control next");
        assertThat(Run.notes(result)).contains(reason);
    }

    @Test
    void aPriorGivesAnEstimateUnderSeparation() throws IOException {
        Result result = STEER.result(
                data("case,exposure 1,1 1,1 0,-1 0,-1") + "--effect-prior 0,1 --stop-on laplace --start 2 --cost 0.5");
        // By symmetry the intercept is 0, so the mode solves beta = 4 (1 - p), with curvature 4 p (1 - p) + 1.
        double p = 1 / (1 + Math.exp(-result.number("posterior-mean")));
        assertThat(result.number("posterior-mean")).isCloseTo(4 * (1 - p), within(1e-8));
        assertThat(result.number("posterior-variance")).isCloseTo(1 / (4 * p * (1 - p) + 1), within(1e-6));
        assertThat(Run.text(result, "stop")).isEqualTo("true");
        assertThat(Run.notes(result)).contains("leans on the prior");
    }

    @Test
    void rowsThatAwaitAValueAreLeftOutWithAWarning() throws IOException {
        Result result = STEER.result(data("case,exposure 1,1 1,0 1,NA 0,1 0,0 0,") + "--cost 0.01");
        assertThat(result.number("total")).isEqualTo(4);
        assertThat(Run.notes(result)).contains("2 rows", "row 4");
        assertThat(STEER.refusal(data("case,exposure 1, 0,") + "--cost 0.01")).contains("row 2, column exposure");
    }

    @Test
    void codesAreNeverGuessed() throws IOException {
        String words = data("case,exposure 1,smoker 1,Smoker 1,never 0,smoker 0,never") + "--cost 0.01";
        assertThat(STEER.refusal(words)).contains("--exposed-label");
        assertThat(STEER.refusal(words + " --exposed-label smokes")).contains("--exposed-label");
        assertThat(STEER.result(words + " --exposed-label smoker").number("odds-ratios"))
                .isCloseTo(2, within(1e-12));
        String codes = data("case,exposure 1,1 1,1 1,2 0,1 0,2") + "--cost 0.01";
        assertThat(Run.notes(STEER.result(codes))).contains("--exposed-label");
        assertThat(STEER.result(codes + " --exposed-label 1").number("odds-ratios"))
                .isCloseTo(2, within(1e-12));
        assertThat(STEER.refusal(data("case,exposure 1,1.5 1,<0.1 0,2") + "--cost 0.01"))
                .contains("row 3");
    }

    @Test
    void aCovariatesCategoriesAreIndicators() throws IOException {
        StringBuilder rows = new StringBuilder("case,x,site,b,c");
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 60; i++) {
            rows.append(" " + i % 2 + "," + random.nextInt(9) + ","
                    + List.of("a,0,0", "b,1,0", "c,0,1").get(random.nextInt(3)));
        }
        String options = data(rows.toString()) + "--cost 0.001 --exposure-column ";
        assertThat(STEER.result(options + "x,site --weights 1,0").quantities())
                .isEqualTo(STEER.result(options + "x,b,c --weights 1,0,0").quantities());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --table 0,0,3,4 --cost 1                                                             | both arms
            --table 9,9,9,9 --cost 1 --cases-available 10                                        | come to 18
            --data example:interim-continuous.csv --cost 1 --prior 0,0,1,1,0                     | --effect-prior
            --data example:interim-counts.csv --cost 1 --weights 0                               | nothing to estimate
            --data example:interim-counts.csv --cost 1 --weights 1,0                             | one weight for each
            --data example:interim-counts.csv --cost 1 --exposure-column case                    | already in use
            --data example:interim-counts.csv --half-width 1 --exposure-column exposure,covariate | one log odds ratio
            """)
    void badRequestsAreRefused(String options, String advice) {
        assertThat(STEER.refusal(options)).contains(advice);
    }

    private static final String BINARY =
            "case,exposure" + " 1,1".repeat(9) + " 1,0".repeat(6) + " 0,1".repeat(5) + " 0,0".repeat(10);

    @ParameterizedTest
    @ValueSource(strings = {"9", "14"})
    void aStopThatRestsOnTwoOddRowsSaysSoInItsHeadline(String odd) throws IOException {
        String options = data(BINARY + " 1," + odd + " 0," + odd) + "--standard-error 0.4";
        Result result = STEER.result(options);
        assertThat(List.of(result.headline(), result.statement()))
                .allMatch(text -> text.contains("doubtful rows 32 and 33"));
        assertThat(Run.notes(result)).contains("rows 32 and 33, column exposure", "--missing");

        Result without = STEER.result(options + " --missing " + odd);
        assertThat(without.headline()).startsWith("Continue");
        assertThat(without.number("current-error"))
                .isCloseTo(Math.sqrt(1.0 / 9 + 1.0 / 6 + 1.0 / 5 + 1.0 / 10), within(1e-12));
    }

    @Test
    void aStopThatHoldsWithoutTheOddRowsIsPlain() throws IOException {
        Result result = STEER.result(data(BINARY + " 1,9 0,9") + "--standard-error 0.8");
        assertThat(result.headline()).isEqualTo("Stop: the target is met");
        assertThat(Run.notes(result)).contains("--missing 9");
    }

    @Test
    void aGenotypeIsExposedOnlyAsItIsSpelt() throws IOException {
        String rows = "case,exposure 1,aa 1,aa 1,Aa 1,AA 0,aa 0,Aa 0,Aa 0,AA";
        assertThat(STEER.result(data(rows) + "--cost 0.01 --exposed-label aa").number("odds-ratios"))
                .isCloseTo(3, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"posterior,posterior-mean", "laplace,laplace-mean"})
    void theParagraphLeadsWithTheEstimateThatMetTheTarget(String basis, String key) {
        Result result = STEER.result("--table 3,17,14,6 --standard-error 0.5 --prior 0,0,1,0.5,0 --stop-on " + basis);
        assertThat(result.statement())
                .containsSubsequence(
                        "the target is met",
                        "the odds ratio is " + Prose.number(Math.exp(result.number(key))) + " (95% normal credible",
                        "The data alone, to which the target does not apply");
    }

    @Test
    void aThreeAmongZerosAndOnesIsNamed() throws IOException {
        assertThat(Run.notes(STEER.result(data(BINARY + " 1,3 0,3") + "--standard-error 0.4")))
                .contains("rows 32 and 33", "--missing 3");
    }

    @Test
    void aCountedFileIsItsTable() throws IOException {
        String file =
                data("case,exposure,Freq 1,1,3 1,0,17 0,1,14 0,0,9 0,9,5 1,1,0") + "--standard-error 0.5 --missing 9";
        Result counted = STEER.result(file + " --count-column freq");
        assertThat(counted.number("odds-ratios")).isCloseTo(3.0 * 9 / (17 * 14), within(1e-12));
        assertThat(Run.notes(counted))
                .contains("missing value: 5 subjects", "row 6")
                .doesNotContain("--count-column");
        assertThat(Run.notes(STEER.result(file))).contains("add --count-column Freq");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,1,1 1,0,2 0,1,3 0,0,4", "1,1,1 1,0,1 0,1,1 0,0,1", "1,1,0.5 1,0,2.5 0,1,3.1 0,0,4"})
    void aColumnThatCannotBeCountsIsPassedOver(String rows) throws IOException {
        assertThat(Run.notes(STEER.result(data("case,exposure,n " + rows) + "--standard-error 0.5")))
                .doesNotContain("--count-column");
    }

    @Test
    void aFewWholeNumbersThatEnterLinearlyAreTallied() throws IOException {
        assertThat(Run.notes(STEER.result(data(BINARY + " 1,2 1,2 0,2") + "--standard-error 0.4")))
                .contains("enters linearly", "2 for 3 subjects");
    }

    @ParameterizedTest
    @CsvSource({"3, --categorical z", "3+, ''", ">=3, ''", "3-5, ''"})
    void numberedLevelsAreAsGoodAsWords(String top, String option) throws IOException {
        String rows = "case,exposure,z,n 1,1,A,9 1,0,A,4 0,1,A,5 0,0,A,8 1,1,B,2 1,0,B,7 0,1,B,3 0,0,B,30"
                + " 1,1,C,12 1,0,C,3 0,1,C,6 0,0,C,4";
        String plan = "--exposure-column exposure,z --weights 1,0 --count-column n --standard-error 0.1 ";
        double inWords = STEER.result(data(rows) + plan).number("current-error");
        String numbered = rows.replace("A", "1").replace("B", "2").replace("C", top);
        assertThat(STEER.result(data(numbered) + plan + option).number("current-error"))
                .isCloseTo(inWords, within(1e-9));
    }

    @Test
    void aWordAmongNumberedLevelsIsNamed() throws IOException {
        String file = data("case,exposure,z 1,1,1 1,0,2 0,1,2 0,0,1 0,1,l 1,0,1");
        assertThat(Run.notes(
                        STEER.result(file + "--exposure-column exposure,z --weights 1,0 --categorical z --cost 0.01")))
                .contains("row 6, column z: among numbered levels, 'l'");
    }
}
