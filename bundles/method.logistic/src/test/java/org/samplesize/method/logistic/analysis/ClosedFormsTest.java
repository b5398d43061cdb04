package org.samplesize.method.logistic.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.Nodes;
import org.samplesize.method.logistic.study.OddsRatios;
import org.samplesize.method.logistic.study.Patterns;
import org.samplesize.method.logistic.study.PrevalenceIn;
import org.samplesize.method.logistic.study.Sampling;
import org.samplesize.method.logistic.study.Term;

class ClosedFormsTest {

    private static Cells counts(double lastControls) {
        return new Cells(new Rows(List.of(), new double[] {50, 41, 20, 33}, new double[] {61, 35, 24, lastControls}));
    }

    /** Z and the change in deviance are those of R's glm. */
    @ParameterizedTest
    @CsvSource({
        "INTERACTION, 9, 1.980383108147, 4.064516261631",
        "EXPOSURE, 9, 1.194536900554, 1.432353086834",
        "GENE, 0, 0.0461899592616, 0.002133049376864",
        "INTERACTION, 0, 0, 22.79673303986"
    })
    void statisticsAreThoseOfAFittedModel(Term term, double lastControls, double z, double deviance) {
        assertThat(counts(lastControls).wald(term)).isCloseTo(z, within(1e-7));
        assertThat(LikelihoodRatio.signedRoot(counts(lastControls), term)).isCloseTo(Math.sqrt(deviance), within(1e-9));
    }

    @Test
    void theTwoTestsMeetAtAFaintEffect() {
        double oddsRatio = 1 + 1e-7;
        Cells shares = cells(0.3, 0.1, 2, new OddsRatios(2, 3, oddsRatio), PrevalenceIn.CONTROLS, 2);
        assertThat(LikelihoodRatio.signedRoot(shares, Term.INTERACTION))
                .isCloseTo(shares.wald(Term.INTERACTION), withinPercentage(1e-4));
    }

    @Property(tries = 300, seed = "5")
    void theJointLawHasTheGivenMarginsAndAssociation(
            @ForAll @DoubleRange(min = -14, max = 5) double exposureLogit,
            @ForAll @DoubleRange(min = -14, max = 5) double geneLogit,
            @ForAll @DoubleRange(min = -7, max = 7) double logAssociation,
            @ForAll @DoubleRange(min = 0.05, max = 50) double ratio) {
        double exposure = 1 / (1 + Math.exp(-exposureLogit));
        double gene = 1 / (1 + Math.exp(-geneLogit));
        Cells cells =
                cells(exposure, gene, Math.exp(logAssociation), new OddsRatios(2, 0.1, 30), PrevalenceIn.SAMPLE, ratio);
        double[] law = IntStream.range(0, 4)
                .mapToDouble(i -> cells.cases(i) + cells.controls(i))
                .toArray();
        assertThat(law[1] + law[3]).isCloseTo(exposure, withinPercentage(1e-7));
        assertThat(law[2] + law[3]).isCloseTo(gene, withinPercentage(1e-7));
        assertThat(Math.log(law[0] * law[3] / (law[1] * law[2]))).isCloseTo(logAssociation, within(1e-9));
        assertThat(cells.rows().controlTotal() / cells.rows().caseTotal()).isCloseTo(ratio, withinPercentage(1e-9));
    }

    /** The variances are from R's adaptive quadrature. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 1.5, 4.487964430729",
        "0.01, 3, 65.92126821922",
        "1e-6, 1000, 1650.709157971",
        "0.9, 0.001, 300.018262551"
    })
    void aNormalExposureIsIntegratedAtAnySlope(double risk, double oddsRatio, double variance) {
        Risk baseline = new Risk(risk, false);
        Patterns lattice = Patterns.ofNormal(Nodes.lattice(Math.log(oddsRatio), baseline));
        assertThat(SlopeAnalysis.unitVariance(Sampling.cohort(baseline)
                        .shares(lattice.plus(i -> Math.log(oddsRatio) * lattice.value(0, i)), 0)))
                .isCloseTo(variance, withinPercentage(1e-8));
    }

    private static Cells cells(
            double exposure, double gene, double association, OddsRatios effects, PrevalenceIn reading, double ratio) {
        Patterns law =
                Patterns.ofLevels(1 - gene, gene).withBinary(exposure, score -> score * Math.log(association), 0);
        return new Cells(new Sampling(Design.CASE_CONTROL, reading, Optional.empty())
                .shares(law.plus(i -> effects.logAt(law.value(0, i), law.value(1, i))), ratio));
    }
}
