package org.samplesize.workbench.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Example;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.reporting.Format;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.method.matched.MatchedMethod;
import org.samplesize.method.matched.MatchedTestMethod;

class FormTest {
    private static final MethodCatalog CATALOG = new SomeMethods();
    private static final InstalledMethod METHOD = SomeMethods.named("odds-ratio");

    private final OpenStudy study = new OpenStudy(CATALOG);
    private final Form form =
            study.tryOut(METHOD, METHOD.declaration().examples().get(0));

    private static Parameter<?> parameter(String name) {
        return METHOD.declaration().signature().parameter(name).orElseThrow();
    }

    private void type(String name, String text) {
        form.type(parameter(name), text);
    }

    @Test
    void aHiddenFieldKeepsItsTextButIsLeftOut() {
        type("criterion", "mwoc");
        type("region", "0.5");
        type("criterion", "");
        assertThat(form.applicable()).contains("norm").doesNotContain("region");
        assertThat(form.calculation().commandLine()).isEqualTo("samplesize odds-ratio --prior 3,4,4,12 --length 3");
        type("criterion", "alc; mwoc");
        assertThat(form.calculation().options()).containsEntry("region", List.of("0.5"));
    }

    @Test
    void whatIsSolvedForAndPickedDecidesTheFields() {
        type("ratio", "2");
        assertThat(form.applicable()).doesNotContain("cases", "solve", "limit-ratio");
        form.solveFor(form.unknowns().get(1), Optional.empty());
        assertThat(form.typingErrors()).extracting(Problem::parameter).containsExactly("cases");
        type("cases", "100");
        form.pick(parameter("controls"));
        type("controls", "150");
        assertThat(form.calculation().commandLine()).endsWith("--length 3 --cases 100 --controls 150");
        type("cases", "100:");
        assertThat(form.applicable()).contains("controls");
        form.solveFor(form.unknowns().get(0), Optional.empty());
        assertThat(form.applicable()).contains("ratio");
        assertThat(form.calculation().commandLine())
                .as("The ratio was set aside for a number of controls")
                .endsWith("--length 3");
    }

    /** Or opening a study and saving it would change it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--length 3 --cases 50 --solve controls",
                "--limit-ratio 3 --cases 5 --controls 9",
                "--design cross-sectional --total 40",
                "--length 3 --limit-ratio 2"
            })
    void aFormKeepsTheOptionsThatItOpensOn(String options) {
        Calculation given = Calculation.of(METHOD, Example.of("", "--prior 3,4,4,12 " + options));
        assertThat(new Form(given).calculation()).isEqualTo(given);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2, 3, 4|2 3 4",
                "2; 3|2 3",
                "1.5,1.8,2.2|1.5 1.8 2.2",
                "1.5 2.5|1.5 2.5",
                "2,|2",
                "2 to 4 by 0.5|2:4:0.5",
                "1, 2:4:1|1 2:4:1"
            })
    void aBoxTakesAListOrARange(String typed, String values) {
        type("length", typed);
        assertThat(form.typingErrors()).isEmpty();
        assertThat(form.calculation().options().get("length")).containsExactly(values.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1,500.5", "1,5, 2,5", "2 to 4"})
    void whatCouldBeReadInTwoWaysIsRefused(String typed) {
        type("length", typed);
        assertThat(form.typingErrors()).extracting(Problem::parameter).containsExactly("length");
    }

    @Test
    void aMainOptionIsOnShowBeforeTheOneThatItNeedsAndIsNeverSilentlyIgnored() {
        Form centres = SomeMethods.tryOut(study, "hierarchical");
        assertThat(centres.applicable()).contains("icc", "prior");
        SomeMethods.type(centres, "icc", "0.05");
        assertThat(centres.applicable()).contains("icc", "mean").doesNotContain("prior");
        assertThat(centres.typingErrors()).extracting(Problem::parameter).containsExactly("mean");
        SomeMethods.type(centres, "mean", "0.2");
        assertThat(centres.calculation().commandLine()).contains("--icc 0.05", "--mean 0.2");
    }

    @Test
    void tabsOfOneMethodShowWhereTheyDiffer() {
        Form copy = study.addAfter(form, form.copy());
        SomeMethods.type(copy, "length", "2");
        assertThat(study.forms())
                .map(each -> TabTitles.of(each, study.forms()))
                .containsExactly(
                        "1. Bayesian odds ratio: interval length 3", "2. Bayesian odds ratio: interval length 2");
    }

    @Test
    void noHelpNamesAnOptionOrACommand() {
        for (InstalledMethod method : CATALOG.methods()) {
            FormWording wording = study.wording(SomeMethods.tryOut(study, method.name()));
            assertThat(method.declaration().signature().parameters())
                    .map(wording::explanation)
                    .noneMatch(text -> text.matches("(?s).*(--[a-z]|-elicit|-pilot|\\b(alc|acc|mlc)\\b).*"));
        }
    }

    @Test
    void aCellOfATableCanBeARange() {
        form.type(parameter("prior"), List.of("2:3:1", "4", "4", "12"));
        assertThat(form.calculation().options().get("prior")).containsExactly("2,4,4,12", "3,4,4,12");
    }

    @Test
    void aCommaInOneCellIsNotTakenForTwoNumbers() {
        form.type(parameter("prior"), List.of("3,5", "4", "4", ""));
        assertThat(form.typingErrors()).hasSize(1);
    }

    @Test
    void severalListsReturnToTheirCellsAndRowsStayInStep() {
        InstalledMethod matched = InstalledMethod.standalone(new MatchedMethod());
        Function<String, Parameter<?>> option =
                name -> matched.declaration().signature().parameter(name).orElseThrow();
        Form levels = new Form(new Calculation(
                "", matched, Map.of("exposure", List.of("0.4,0.1"), "odds-ratio", List.of("3,1.5", "3,2"))));
        assertThat(levels.cells(option.apply("odds-ratio"))).contains(List.of("3", "1.5; 2"));
        levels.type(option.apply("case-exposure"), List.of("0.5", "0.2"));
        levels.removeRow(option.apply("exposure"), 0);
        levels.pick(option.apply("case-exposure"));
        assertThat(levels.calculation().options())
                .isEqualTo(Map.of("exposure", List.of("0.1"), "case-exposure", List.of("0.2")));
    }

    @Test
    void keystrokesInOneFieldAreUndoneTogether() {
        History history = new History(study);
        for (String text : List.of("2", "2.", "2.5")) {
            type("length", text);
            history.note(History.Change.KEYSTROKE);
        }
        assertThat(history.undo()).contains(new History.Place(form, Optional.of("length"), 0));
        assertThat(form.text(parameter("length"))).isEqualTo("3");
        assertThat(history.canUndo()).isFalse();
        history.redo();
        assertThat(form.text(parameter("length"))).isEqualTo("2.5");
    }

    @Test
    void underWindowsRulesAnExampleIsNoPathAndADataFileIsGuarded() throws IOException {
        InstalledMethod reader = InstalledMethod.standalone(new MatchedTestMethod());
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path target = windows.getPath("C:\\work\\Sets.xlsx");
            Files.createFile(target);
            Form reading = study.tryOut(reader, reader.declaration().examples().get(0));
            study.checkTarget(target);
            reading.type(reading.signature().parameters().get(0), "c:\\work\\sets.XLSX#Sheet: 1?");
            assertThatThrownBy(() -> study.checkTarget(target)).hasMessageContaining("is an input");
        }
    }

    @Test
    void messagesUseLabelsInPlaceOfOptions() {
        assertThat(study.wording(form)
                        .at(parameter("level"), List.of(new Problem("level", "--level: try --scale log."))))
                .isEqualTo("Try \u201CScale\u201D set to \u201CLog\u201D.");
        assertThat(study.wording(form)
                        .of("Use --criterion acc. For pairs, use matched. The matched sets are in 'matched-test'."))
                .isEqualTo(
                        "Set \u201CCriterion\u201D to \u201CAverage coverage\u201D. For pairs, use \u201CMatched sets\u201D."
                                + " The matched sets are in 'matched-test'.");
    }

    @Test
    void aStudysOwnCombinationsAndNotesReachItsReport(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("s.toml"), """
                format = 1
                note = "On the study."

                [[calculation]]
                method = "odds-ratio"
                note = "On this one."
                prior = [3, 4, 4, 12]
                length = [3, 4]
                ratio = [1, 2]
                together = ["length", "ratio"]
                """);
        Report report = StudyReport.of(OpenStudy.read(file, CATALOG), CalculationContext.standard())
                .run(Format.TEXT, CalculationContext.standard());
        assertThat(report.note()).isEqualTo("On the study.");
        assertThat(report.sheets().get(0).scenarios()).hasSize(2);
        assertThat(report.sheets().get(0).calculation().presentation().note()).isEqualTo("On this one.");
    }

    @Test
    void onlyRealChangesAreUnsavedWork(@TempDir Path folder) {
        assertThat(study.hasUnsavedWork()).isFalse();
        type("length", "2");
        assertThat(study.hasUnsavedWork()).isTrue();
        assertThatThrownBy(() -> study.saveAs(folder.resolve("no/s.toml"))).isInstanceOf(UsageException.class);
        assertThat(study.hasUnsavedWork()).isTrue();
        study.saveAs(folder.resolve("s.toml"));
        assertThat(study.hasUnsavedWork()).isFalse();
        assertThat(OpenStudy.read(folder.resolve("s.toml"), CATALOG)
                        .forms()
                        .get(0)
                        .calculation())
                .isEqualTo(form.calculation());
        study.remove(form);
        assertThat(study.hasUnsavedWork()).isTrue();
    }

    @Test
    @Timeout(120)
    void aResultForEarlierInputsIsNeverReported() throws InterruptedException {
        BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
        List<String> heard = new ArrayList<>();
        LiveRun run = new LiveRun(window::add, new LiveRun.Observer() {
            @Override
            public void progress(String stage, double fraction) {}

            @Override
            public void accepted() {}

            @Override
            public void refused(List<Problem> problems) {
                heard.add("refused");
            }

            @Override
            public void failed(String message) {
                heard.add(message);
            }

            @Override
            public void answered(Sheet sheet, boolean complete) {
                heard.add(sheet.headline().split(" ")[0] + " with "
                        + sheet.curves().size());
            }
        });
        run.start(form.calculation(), List.of(), false);
        window.take().run();
        Runnable finishedButNotYetShown = window.take();
        type("ratio", "2");
        run.start(form.calculation(), List.of(), false);
        finishedButNotYetShown.run();
        while (heard.size() < 2) {
            window.take().run();
        }
        assertThat(heard).containsExactly("232 with 0", "232 with 1");
    }

    @Test
    void aTableIsHeadedAndAskedForInTheFormsOwnTerms() {
        TwoByTwoType table = (TwoByTwoType) parameter("prior").type();
        assertThat(form.headings(table).firstRow()).isEqualTo("Cases");
        type("design", "gene-environment");
        assertThat(form.headings(table).firstColumn()).isEqualTo("Gene-positive");
        assertThat(study.wording(form).of("--prior (Prior table) is required. Give " + table.describe() + "."))
                .isEqualTo("\u201CPrior table\u201D is required. Give a number in each cell.");
    }
}
