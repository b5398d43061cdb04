package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.samplesize.api.Example;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;

/** Every method of the study model, against every option that any of them has. */
class SharedOptionsTest {
    private static final Map<SampleSizeMethod, String> STUDIES = Map.of(
            new UnmatchedMethod(), "--exposure 0.3 --odds-ratio 2",
            new LogisticMethod(), "--exposure 0.3 --odds-ratio 2 --baseline-risk 0.1",
            new AdjustedMethod(), "--exposure 0.3 --odds-ratio 2",
            new StratifiedMethod(), "--exposure 0.3 --odds-ratio 2",
            new TrendMethod(), "--exposure 0.3 --odds-ratio 2",
            new InteractionMethod(), "--exposure 0.3 --gene 0.4 --odds-ratio 2");

    /** For each option, a use of it with whatever it needs. An option with the value - is taken out of the study. */
    private static final List<String> USES = List.of(
            "--exposure 0.2",
            "--odds-ratio 3",
            "--case-exposure 0.5 --odds-ratio -",
            "--risk-ratio 2 --odds-ratio - --baseline-risk 0.1",
            "--baseline-risk 0.2 --risk-ratio 2 --odds-ratio - --prevalence-in population",
            "--overall-risk 0.2 --baseline-risk - --risk-ratio 2 --odds-ratio - --prevalence-in population",
            "--prevalence-in sample",
            "--design cohort --baseline-risk 0.1",
            "--exposure-law normal --exposure -",
            "--exposure-sd 0.5 --exposure-law normal --exposure -",
            "--allele-frequency 0.3 --exposure - --gene -",
            "--inheritance dominant --allele-frequency 0.3 --exposure - --gene -",
            "--scores 0,2",
            "--slope 0.5 --odds-ratio -",
            "--coding categorical",
            "--strata 2",
            "--control-strata 2",
            "--r-squared 0.2",
            "--confounder 0.4 --confounder-or 2",
            "--confounder-or 3 --confounder 0.4",
            "--association-or 2 --confounder 0.4 --confounder-or 2",
            "--normal-confounder-or 2",
            "--correlation 0.3 --normal-confounder-or 2",
            "--gene 0.2",
            "--gene-or 2",
            "--exposure-or 2",
            "--joint-or 3 --odds-ratio -",
            "--scale additive",
            "--term gene --gene-or 2",
            "--sensitivity 0.9",
            "--specificity 0.9",
            "--case-sensitivity 0.9",
            "--case-specificity 0.9",
            "--gene-sensitivity 0.9",
            "--gene-specificity 0.9",
            "--null-odds-ratio 1.2",
            "--null-effectiveness 0.2",
            "--effectiveness 0.6 --odds-ratio -",
            "--case-mean 12 --control-mean 11 --exposure-sd 3 --exposure-law normal --exposure - --odds-ratio -",
            "--control-mean 11 --case-mean 12 --exposure-sd 3 --exposure-law normal --exposure - --odds-ratio -",
            "--test wald",
            "--formula -",
            "--power 0.9",
            "--alpha 0.01",
            "--sides 1",
            "--tests 5",
            "--odds-ratio-interval 1.3,4 --odds-ratio -",
            "--chance conditional --odds-ratio-interval 1.3,4 --odds-ratio -",
            "--cases 100",
            "--controls 150 --cases 100",
            "--ratio 2",
            "--total 400",
            "--sets 100 --design matched",
            "--solve effect --total 900 --odds-ratio -",
            "--case-cost 3 --ratio optimal",
            "--control-cost 3 --ratio optimal",
            "--dropout 0.1",
            "--size-by formula",
            "--check off",
            "--simulate 100",
            "--seed 2 --simulate 100");

    @TestFactory
    Stream<DynamicTest> anOptionWorksOrItsRefusalSaysWhyAndWhereToGo() {
        List<String> options = STUDIES.keySet().stream()
                .flatMap(method -> method.declaration().signature().parameters().stream())
                .map(Parameter::name)
                .distinct()
                .sorted()
                .toList();
        return STUDIES.keySet().stream()
                .flatMap(method -> options.stream()
                        .map(option ->
                                DynamicTest.dynamicTest(method.declaration().name() + " --" + option, () -> {
                                    if (has(method, option)) {
                                        assertWorks(method, option);
                                    } else {
                                        assertPointsElsewhere(method, option);
                                    }
                                })));
    }

    private static boolean has(SampleSizeMethod method, String option) {
        return method.declaration().signature().parameter(option).isPresent();
    }

    /** The options of a pilot's file are tried on their own files by PilotTest and AdjustedMethodTest. */
    private static void assertWorks(SampleSizeMethod method, String option) {
        Parameter<?> parameter =
                method.declaration().signature().parameter(option).orElseThrow();
        String use = parameter.heading().equals(Heading.DATA)
                ? "--pilot example:pilot.csv --exposure-column solvent --exposure -"
                : USES.stream()
                        .filter(line -> line.startsWith("--" + option + " "))
                        .findFirst()
                        .orElseThrow();
        Map<String, String> options = new LinkedHashMap<>(
                Example.of("", STUDIES.get(method) + " --check off").options());
        options.putAll(Example.of("", use).options());
        if (has(method, "gene") && options.containsKey("allele-frequency")) {
            options.put("exposure", "0.3");
        }
        if (!has(method, "risk-ratio") && options.containsKey("risk-ratio")) {
            options.put("odds-ratio", "2");
        }
        options.entrySet().removeIf(entry -> entry.getValue().equals("-") || !has(method, entry.getKey()));
        Outcome outcome = InstalledMethod.standalone(method).run(options, CalculationContext.standard());
        assertThat(outcome).as(options + ": " + outcome.message()).isInstanceOf(Outcome.Answered.class);
    }

    /** The method that the refusal names must have the option. */
    private static void assertPointsElsewhere(SampleSizeMethod method, String option) {
        Calculation calculation = Calculation.of(
                InstalledMethod.standalone(method), Example.of("", STUDIES.get(method) + " --" + option + " 1"));
        String message = Assertions.assertThrows(
                        InvalidInputException.class, () -> new Grid(calculation, DataFiles.inCurrentFolder()))
                .getMessage();
        assertThat(message)
                .doesNotContain("Did you mean", "The options are")
                .matches("There is no option --" + option + "\\. .{40,}\\. .*");
        assertThat(STUDIES.keySet())
                .anyMatch(other -> has(other, option)
                        && message.matches(".*\\b" + other.declaration().name() + "\\b.*"));
    }
}
