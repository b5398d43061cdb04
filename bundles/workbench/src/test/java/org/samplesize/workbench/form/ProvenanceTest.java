package org.samplesize.workbench.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.samplesize.workbench.form.SomeMethods.named;
import static org.samplesize.workbench.form.SomeMethods.parameter;
import static org.samplesize.workbench.form.SomeMethods.tryOut;
import static org.samplesize.workbench.form.SomeMethods.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.samplesize.api.Example;
import org.samplesize.api.result.NextStep;
import org.samplesize.core.run.CalculationContext;

/** Whose number it is: the user's, an example's, or another calculation's. */
class ProvenanceTest {
    private static final NextStep PRIOR = new NextStep("", "odds-ratio", Map.of("prior", "12.85696,19.28544,25,75"));

    private final OpenStudy study = new OpenStudy(new SomeMethods());

    @TempDir
    Path folder;

    private static Optional<CarriedResult.Stale> staleness(OpenStudy study, Form form) {
        return study.carried(form).flatMap(carried -> carried.check(CalculationContext.standard()));
    }

    @Test
    void eachBoxIsTheExamplesUntilItIsTypedInEvenAfterReopening() throws IOException {
        Form form = tryOut(study, "odds-ratio");
        form.type(parameter(form, "prior"), 1, "4");
        Path file = folder.resolve("s.toml");
        study.saveAs(file);
        OpenStudy reopened = OpenStudy.read(file, new SomeMethods());
        assertThat(reopened.wording(reopened.forms().get(0)).examples())
                .endsWith("prior table 3, 4, 12; interval length 3.");
        assertThat(reopened.hasUnsavedWork()).isFalse();

        Files.writeString(file, Files.readString(file).replace("\nlength = 3", "\nlength = 2"));
        OpenStudy edited = OpenStudy.read(file, new SomeMethods());
        assertThat(edited.wording(edited.forms().get(0)).examples()).endsWith("prior table 3, 4, 12.");
        edited.forms().get(0).keepExamples();
        assertThat(edited.hasUnsavedWork()).isTrue();
        edited.saveAs(file);
        assertThat(file).content().doesNotContain("#");
    }

    @Test
    void theMarksOfATableFollowTheirRows() {
        Form form = study.tryOut(named("matched"), Example.of("", "--exposure 0.4,0.1 --odds-ratio 2,3"));
        form.type(parameter(form, "odds-ratio"), 1, "5");
        form.removeRow(parameter(form, "exposure"), 0);
        assertThat(study.wording(form).examples()).endsWith(": exposure among controls 0.1.");
    }

    @Test
    void aCarriedPriorComesWithoutATargetAndIsAnExampleIfItsSourceIs() {
        Form source = tryOut(study, "odds-ratio-elicit");
        Form plan = Continuation.takingUp(source, named("odds-ratio"), PRIOR);
        assertThat(plan.calculation().options()).containsOnlyKeys("prior");
        assertThat(study.wording(plan).examples()).contains("prior table");
        source.keepExamples();
        assertThat(study.wording(Continuation.takingUp(source, named("odds-ratio"), PRIOR))
                        .examples())
                .isEmpty();
    }

    @Test
    void aCarriedPriorGoesStaleWithItsSourceUnlessTheUserHasReplacedIt() {
        Form source = tryOut(study, "odds-ratio-elicit");
        Form plan = study.addAfter(source, Continuation.takingUp(source, named("odds-ratio"), PRIOR));
        assertThat(staleness(study, plan)).isEmpty();
        type(source, "discount", "0");
        study.saveAs(folder.resolve("s.toml"));

        OpenStudy reopened = OpenStudy.read(folder.resolve("s.toml"), new SomeMethods());
        Form again = reopened.forms().get(1);
        again.update(staleness(reopened, again).orElseThrow().update().orElseThrow());
        assertThat(again.text(parameter(again, "prior")))
                .as("a quarter of all 200 controls")
                .endsWith(",50,150");
        assertThat(staleness(reopened, again)).isEmpty();

        type(source, "discount", "0, 0.5");
        assertThat(staleness(study, plan).orElseThrow().update()).isEmpty();
        plan.type(parameter(plan, "prior"), 0, "13");
        assertThat(staleness(study, plan)).isEmpty();
    }

    @Test
    void aRelatedMethodGetsWhatIsSharedAndNothingFromItsOwnExample() {
        Form source = tryOut(study, "odds-ratio-precision");
        type(source, "odds-ratio", "2, 3");
        type(source, "dropout", "10%");
        Form matched = Continuation.sameStudy(source, named("matched"));
        assertThat(matched.calculation().options())
                .isEqualTo(Map.of(
                        "exposure", List.of("0.25"), "odds-ratio", List.of("2", "3"), "dropout", List.of("10%")));
        assertThat(study.wording(matched).examples()).endsWith(": exposure among controls 0.25.");
        assertThat(Continuation.leftBehind(source, matched)).containsExactly("Interval length");
        type(source, "odds-ratio", "1,5");
        assertThat(Continuation.sameStudy(source, named("matched"))
                        .calculation()
                        .options())
                .doesNotContainKey("odds-ratio");
    }

    @Test
    void anOptionWithTheSameNameButAnotherMeaningIsNotCarried() {
        Form published = tryOut(study, "odds-ratio-elicit");
        assertThat(Continuation.sameStudy(published, named("odds-ratio-precision"))
                        .calculation()
                        .options())
                .containsOnlyKeys("exposure", "odds-ratio");
    }

    @Test
    void strataDoNotBecomeLevels() {
        assertThat(Continuation.sameStudy(tryOut(study, "stratified"), named("matched"))
                        .calculation()
                        .options())
                .containsOnlyKeys("odds-ratio");
    }

    @Test
    void aTimeDoesNotTakeTheUnitOfTheOtherMethodsExample() {
        Form rates = tryOut(study, "rates");
        type(rates, "follow-up", "5");
        assertThat(Continuation.sameStudy(rates, named("survival"))
                        .calculation()
                        .options())
                .containsOnlyKeys("follow-up");
    }
}
