package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;

/** Covariates that follow the true exposure, beside a record of it that has errors. */
class CovariateErrorsTest {
    private static final String STUDY = "unmatched --exposure 0.3 --odds-ratio 2 --r-squared 0.4 --cases 613";

    /** Draws subjects one by one, and gives the score statistic of the recorded exposure given the covariate. */
    private static double statistic(Random random, double caseSensitivity) {
        double ofCases = 0.6 / 1.3;
        double overall = (ofCases + 0.3) / 2;
        double shift = Math.sqrt(0.4 / 0.6 / (overall * (1 - overall)));
        double[][] subjects = new double[2 * 613][];
        for (int i = 0; i < subjects.length; i++) {
            boolean isCase = i < 613;
            boolean isExposed = random.nextDouble() < (isCase ? ofCases : 0.3);
            double sensitivity = isCase ? caseSensitivity : 0.7;
            boolean isRecorded = random.nextDouble() < (isExposed ? sensitivity : 0.1);
            subjects[i] =
                    new double[] {isCase ? 1 : 0, isRecorded ? 1 : 0, (isExposed ? shift : 0) + random.nextGaussian()};
        }
        RealMatrix r = new PearsonsCorrelation(subjects).getCorrelationMatrix();
        double partial = (r.getEntry(0, 1) - r.getEntry(0, 2) * r.getEntry(1, 2))
                / Math.sqrt((1 - Math.pow(r.getEntry(0, 2), 2)) * (1 - Math.pow(r.getEntry(1, 2), 2)));
        return partial * Math.sqrt(subjects.length);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 0.62})
    void thePowerIsThatOfSubjectsDrawnOneByOne(double caseSensitivity) {
        Random random = new Random(1);
        double power = IntStream.range(0, 4000)
                        .filter(i -> Math.abs(statistic(random, caseSensitivity)) > 1.96)
                        .count()
                / 4000.0;
        Result result =
                RUN.result(STUDY + " --sensitivity 0.7 --specificity 0.9 --case-sensitivity " + caseSensitivity);
        assertThat(result.number("power")).isCloseTo(power, within(0.025));
        assertThat(result.number("real-power")).isCloseTo(power, within(0.025));
        assertThat(result.statement()).contains("true exposure's variance among all the study's subjects");
    }

    @Test
    void faintErrorsGiveHsiehsPower() {
        assertThat(RUN.number("power", STUDY + " --check off --sensitivity 0.9999999"))
                .isCloseTo(RUN.number("power", STUDY + " --check off"), within(1e-6));
    }
}
