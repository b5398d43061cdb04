package org.samplesize.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Result;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Combining;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.Presentation;
import org.samplesize.method.oddsratio.OddsRatioMethod;

class StudyTest {
    private static final InstalledMethod ODDS_RATIO = InstalledMethod.standalone(new OddsRatioMethod());
    private static final InstalledMethod READER = InstalledMethod.standalone(new SampleSizeMethod() {
        @Override
        public Declaration declaration() {
            return Declaration.named("reader")
                    .family("Tests")
                    .question("What?")
                    .example("One", "--data a.csv")
                    .parameters(Parameter.of("data", "Data", DataType.FILE, "Help."))
                    .build();
        }

        @Override
        public Result calculate(Inputs inputs, Context context) {
            throw new UnsupportedOperationException();
        }
    });

    private static final MethodCatalog CATALOG = new MethodCatalog() {
        @Override
        public List<InstalledMethod> methods() {
            return List.of(ODDS_RATIO, READER);
        }

        @Override
        public Optional<InstalledMethod> find(String name) {
            return methods().stream()
                    .filter(method -> method.name().equals(name))
                    .findFirst();
        }

        @Override
        public List<Fault> faults() {
            return List.of();
        }
    };

    private static final String STUDY = """
            # Agreed with Zo\u00eb
            format = 1
            title = "Infection \u2013 pilot"

            # From the pilot
            [[calculation]]
            name = "A # b"
            method = "odds-ratio"
            prior = [
              3, 4,  # cases
              4, 12,
            ]
            length = 3  # the funder's wish
            ratio = [1, 2]

            [[calculation]]
            method = "odds-ratio"
            prior = [[3, 4, 4, 12], [6, 8, 8, 24]]
            length = "2:3:0.5"
            """;

    @TempDir
    Path folder;

    private SavedStudy read(String text) throws IOException {
        return SavedStudy.read(Files.writeString(folder.resolve("s.toml"), text), CATALOG);
    }

    @Test
    void listsAndRangesMakeGrids() throws IOException {
        SavedStudy study = read(STUDY);
        assertThat(study.calculations().get(0).commandLine())
                .isEqualTo("samplesize odds-ratio --prior 3,4,4,12 --length 3 --ratio 1 --ratio 2");
        assertThat(study.grids(DataFiles.inCurrentFolder()))
                .extracting(Grid::size)
                .containsExactly(2, 6);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
    void aFileFromNotepadIsReadAndAddedToInItsOwnEncoding(String encoding, boolean marked) throws IOException {
        Charset charset = Charset.forName(encoding);
        byte[] bytes = ((marked ? "\uFEFF" : "") + STUDY.replace("\n", "\r\n")).getBytes(charset);
        Path file = Files.write(folder.resolve("s.toml"), bytes);
        Calculation added = new Calculation("\"Q\" \\ \u00e9\t", ODDS_RATIO, Map.of("level", List.of("95%", "0.9")));
        SavedStudy.read(file, CATALOG).append(added);
        assertThat(Files.readAllBytes(file)).startsWith(bytes).endsWith("]\r\n".getBytes(charset));
        assertThat(SavedStudy.read(file, CATALOG).title()).isEqualTo("Infection \u2013 pilot");
        assertThat(SavedStudy.read(file, CATALOG).calculations())
                .hasSize(3)
                .last()
                .isEqualTo(added);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "format = 1 | format = 2 | line 2, key format: format 2 is newer",
                "format = 1 | # none | key format: it is missing",
                "title = | titel = | line 3, key titel: there is no such key. Did you mean title?",
                "length = 3 | lenght = 3 | line 13, key lenght: odds-ratio has no such option. Did you mean length?",
                "length = 3 | length = -3 | line 13, key length: -3 is out of range",
                "length = 3 | length = nan | line 13, key length: 'NaN' is not a number",
                "length = 3 | length = [] | line 13, key length: the list is empty",
                "length = 3 | length = 2026-01-01 | line 13, key length: this kind of value",
                "length = 3 | level = 95% | line 13: level = 95%",
                "length = 3 | # none | line 6, key length: length (Interval length) is required",
                "ratio = [1, 2] | region = 0.5 | line 14, key region: region would be ignored",
                "name = \"A # b\" | name = 5 | line 7, key name: give text in quotes",
                "odds-ratio | odds-ration | line 8, key method: no method odds-ration is installed. Did you mean odds-ratio?"
            })
    void faultsGiveFileLineAndKey(String from, String to, String message) {
        assertThatThrownBy(() -> read(STUDY.replace(from, to)).grids(DataFiles.inCurrentFolder()))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll("s.toml, line", message);
    }

    @Test
    void savingChangesOnlyWhatChangedAndKeepsEveryComment() throws IOException {
        SavedStudy study = read(STUDY);
        List<SavedStudy.Revision> same = IntStream.range(0, 2)
                .mapToObj(i -> new SavedStudy.Revision(study.calculations().get(i), OptionalInt.of(i), List.of()))
                .toList();
        study.saveAs(study.file(), study.title(), same);
        assertThat(study.file()).hasContent(STUDY);

        Map<String, List<String>> options =
                Map.of("prior", List.of("1,2,3,4"), "length", List.of("2"), "scale", List.of("log"));
        study.saveAs(
                study.file(),
                "New",
                List.of(new SavedStudy.Revision(
                        new Calculation("A # b", ODDS_RATIO, options), OptionalInt.of(0), List.of())));
        assertThat(study.file()).hasContent("""
                # Agreed with Zo\u00eb
                format = 1
                title = "New"

                # From the pilot
                [[calculation]]
                name = "A # b"
                method = "odds-ratio"
                prior = [1, 2, 3, 4]  # cases
                length = 2  # the funder's wish
                scale = "log"
                """);
        assertThat(study.hasChangedOnDisk()).isTrue();
    }

    @Test
    void savingKeepsACalculationsTablesAndItsNote() throws IOException {
        String shown = STUDY + """
                note = "As in the paper."

                [[calculation.report-table]]
                title = "Table 1"
                rows = ["length"]
                columns = ["prior"]
                values = ["cases"]
                """;
        SavedStudy study = read(shown);
        Calculation before = study.calculations().get(1);
        Map<String, List<String>> options = new LinkedHashMap<>(before.options());
        options.put("ratio", List.of("2"));
        study.saveAs(
                study.file(),
                study.title(),
                List.of(new SavedStudy.Revision(
                        new Calculation("", ODDS_RATIO, options), OptionalInt.of(1), List.of())));
        Calculation after =
                SavedStudy.read(study.file(), CATALOG).calculations().get(0);
        assertThat(after.options()).containsEntry("ratio", List.of("2"));
        assertThat(after.presentation()).isEqualTo(before.presentation());
        assertThat(after.presentation().note()).isEqualTo("As in the paper.");
    }

    @Test
    void aNewCalculationIsSavedWithTheWayItsValuesCombine() throws IOException {
        Calculation added = new Calculation(
                "",
                ODDS_RATIO,
                Map.of("length", List.of("2", "3"), "level", List.of("0.9", "0.95")),
                new Combining(List.of(List.of("length", "level")), true),
                Presentation.USUAL);
        SavedStudy study = read(STUDY);
        study.append(added);
        assertThat(SavedStudy.read(study.file(), CATALOG).calculations()).last().isEqualTo(added);
    }

    @Test
    void dataPathsAreRelativeToTheStudyWhereverItIsSaved() throws IOException {
        SavedStudy study = read("format = 1\n[[calculation]]\nmethod = \"reader\"\ndata = 'data\\sets.csv'\n");
        Calculation calculation = study.calculations().get(0);
        assertThat(Path.of(calculation.options().get("data").get(0)))
                .isEqualTo(folder.toRealPath().resolve("data/sets.csv"));
        Path moved = Files.createDirectory(folder.resolve("other")).resolve("t.toml");
        study.saveAs(moved, "", List.of(new SavedStudy.Revision(calculation, OptionalInt.of(0), List.of())));
        assertThat(moved).content().contains("data = \"../data/sets.csv\"");
    }

    @Property(tries = 300, seed = "8")
    void aDamagedFileIsReadOrRefusedInWords(
            @ForAll @IntRange(max = 250) int at, @ForAll @IntRange(max = 12) int cut, @ForAll("junk") String junk) {
        String text = STUDY.substring(0, at) + junk + STUDY.substring(at + cut);
        try {
            assertThat(new StudyParser(Path.of("s.toml"), text, CATALOG).entries())
                    .hasSizeLessThan(4);
        } catch (UsageException e) {
            assertThat(e.getMessage()).startsWith("s.toml");
        }
    }

    @Provide
    Arbitrary<String> junk() {
        return Arbitraries.strings().withChars("[]{}=\"'#.,\\\n a1\u0000").ofMaxLength(5);
    }
}
