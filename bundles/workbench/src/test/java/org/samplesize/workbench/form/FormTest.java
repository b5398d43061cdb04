package org.samplesize.workbench.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.method.oddsratio.OddsRatioMethod;

class FormTest {
    private static final InstalledMethod METHOD = InstalledMethod.standalone(new OddsRatioMethod());
    private static final MethodCatalog CATALOG = new MethodCatalog() {
        @Override
        public List<InstalledMethod> methods() {
            return List.of(METHOD);
        }

        @Override
        public Optional<InstalledMethod> find(String name) {
            return Optional.of(METHOD);
        }

        @Override
        public List<Fault> faults() {
            return List.of();
        }
    };

    private final OpenStudy study = new OpenStudy(CATALOG);
    private final Form form = study.add(METHOD);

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
    void textInAHiddenFieldHidesNoOther() {
        type("ratio", "2");
        type("cases", "100");
        type("controls", "150");
        assertThat(form.applicable()).contains("controls").doesNotContain("ratio");
        type("cases", "");
        assertThat(form.applicable()).contains("ratio").doesNotContain("controls");
    }

    @Test
    void aFieldStaysWhileItsNeighbourIsHalfTyped() {
        type("cases", "100");
        type("controls", "150");
        type("cases", "100:");
        assertThat(form.applicable()).contains("controls");
        type("cases", "1e");
        assertThat(form.applicable()).contains("controls");
    }

    @Test
    void anyNumberCanBecomeARangeWithinItsBounds() {
        assertThat(form.rangeAround(parameter("length"))).contains("2.2:3.8:0.4");
        assertThat(form.rangeAround(parameter("level"))).contains("0.75:0.95:0.1");
        type("cases", "2");
        assertThat(form.rangeAround(parameter("cases"))).contains("1:4:1");
        type("prior", "2:3:1,4,4,12");
        assertThat(form.calculation().options().get("prior")).containsExactly("2,4,4,12", "3,4,4,12");
    }

    @Test
    void messagesUseLabelsInPlaceOfOptions() {
        assertThat(form.atField(new Problem("level", "--level: try --scale log.")))
                .isEqualTo("Try \u201CScale\u201D log.");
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
        run.start(form.calculation());
        Runnable finishedButNotYetShown = window.take();
        type("ratio", "2");
        run.start(form.calculation());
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
        assertThat(form.inWords("--prior (Prior table) is required. Give " + table.describe() + "."))
                .isEqualTo("\u201CPrior table\u201D is required. Give a number in each cell.");
    }
}
