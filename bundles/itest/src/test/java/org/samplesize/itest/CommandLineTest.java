package org.samplesize.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.service.ServiceExtension;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.command.CommandLine;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.run.Outcome;

@ExtendWith(ServiceExtension.class)
class CommandLineTest {
    private static final String EXAMPLE = "odds-ratio --prior 3,4,4,12 --length 3";

    @InjectService
    MethodCatalog catalog;

    @InjectService
    CommandLine commandLine;

    @Test
    void everyMethodHasHelpAndRunsItsFirstExampleInTheFramework() {
        assertThat(catalog.faults()).isEmpty();
        assertThat(catalog.methods()).isNotEmpty().allSatisfy(method -> {
            String example =
                    method.name() + " " + method.declaration().examples().get(0).commandLine();
            assertThat(Transcript.of(commandLine, method.name() + " --help").out())
                    .contains(example);
            Transcript run = Transcript.of(commandLine, example + " --curves");
            assertThat(run.err()).isEmpty();
            assertThat(run.out()).contains("For the protocol");
        });
    }

    /** The contract tests that a paragraph states its inputs only if it has no plain text, so none of ours may have any. */
    @Test
    void everyBuiltInParagraphIsMadeOfSentencesThatKnowTheirRoles() {
        assertThat(catalog.methods()).allSatisfy(method -> {
            Outcome outcome =
                    method.run(method.declaration().examples().get(0).options(), CalculationContext.standard());
            assertThat(((Outcome.Answered) outcome).result().sentences())
                    .extracting(Sentence::role)
                    .doesNotContain(Sentence.Role.UNKNOWN);
        });
    }

    @Test
    void textGivesSizesThenAchievementThenPriorThenProtocol() {
        assertThat(Transcript.of(commandLine, EXAMPLE).out())
                .startsWith("334 cases and 334 controls")
                .containsSubsequence(
                        "Average length", "2.997", "Chance", "72.8%", "Median odds ratio", "For the protocol");
    }

    @Test
    void jsonHasDefaultsAndUnroundedNumbersInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(Transcript.of(commandLine, EXAMPLE + " --format=json")
                            .out()
                            .replaceAll("\\s", ""))
                    .startsWith("{\"method\":\"odds-ratio\",\"version\":")
                    .containsSubsequence(
                            "\"inputs\":{\"prior\":[3,4,4,12]",
                            "\"level\":0.95",
                            "\"results\":",
                            "\"tables\":{}",
                            "\"notes\":[",
                            "\"statement\":")
                    .contains("\"cases\":334,")
                    .containsPattern("\"achieved\":2\\.9967\\d{6}");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "odds-ration --length 3 | Did you mean odds-ratio?",
                "help odsd-ratio | Did you mean odds-ratio?",
                "--prior 3,4,4,12 | Name a method",
                "odds-ratio --prior 3 4 4 12 | commas and no spaces",
                "odds-ratio --prior 3,4,4,12 -length 3 | Write --length",
                "odds-ratio --prior 3,4,4,12 --length | --length: the value is missing",
                "odds-ratio --prior 3,4,4,12 --length -3 | --length: -3 is out of range",
                "odds-ratio --prior 3,4,4,12 --length 3 --fromat json | Did you mean --format?",
                "odds-ratio --prior 3,4,4,12 --length 3 --format jsno | Did you mean json?",
                "odds-ratio --prior 3,4,4,12 --length 3 --threads 0 | --threads",
                "methods --all | no option --all"
            })
    void badInputNamesTheFix(String line, String message) {
        Transcript run = Transcript.of(commandLine, line);
        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @Test
    void completesMethodsOptionsAndChoices() {
        assertThat(commandLine.completions(List.of())).contains("odds-ratio", "methods");
        assertThat(commandLine.completions(List.of("odds-ratio", "--length", "3")))
                .contains("--prior")
                .doesNotContain("--length");
        assertThat(commandLine.completions(List.of("odds-ratio", "--interval"))).containsExactly("hpd", "equal-tailed");
    }

    @Test
    void aCancelledCalculationGivesNoResult() {
        Transcript run = Transcript.of(
                commandLine, EXAMPLE, CalculationContext.standard().alsoCancelledWhen(() -> true));
        assertThat(run.status().code()).isEqualTo(130);
        assertThat(run.out()).isEmpty();
    }
}
