package org.samplesize.method.oddsratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.oddsratio.Methods.RUN;

import org.junit.jupiter.api.Test;
import org.samplesize.api.result.Result;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.method.oddsratio.engine.WorkLimit;

class WorkLimitTest {
    /** Of 5 cases and 5 controls there are 36 tables. */
    private static double averageLength(String prior, WorkLimit limit) {
        IntervalRequest request =
                IntervalRequest.from(RUN.inputs("--prior " + prior + " --length 1 --scale log --restrict above-one"));
        StudySize sizes = new StudySize(5, 5);
        return OddsRatioSolver.exactEngine(
                        request.model(), request.settings().sampling(), sizes, limit, CalculationContext.standard())
                .achieved(request.target(), sizes)
                .value();
    }

    @Test
    void eachPosteriorCountsAndTinyCellsCountMore() {
        assertThat(averageLength("9,9,9,9", new WorkLimit(36, 1)))
                .isEqualTo(averageLength("9,9,9,9", WorkLimit.none()));
        assertThatThrownBy(() -> averageLength("9,9,9,9", new WorkLimit(35, 1))).isInstanceOf(WorkLimit.Exceeded.class);
        assertThatThrownBy(() -> averageLength("9,0.01,9,9", new WorkLimit(1000, 1)))
                .isInstanceOf(WorkLimit.Exceeded.class);
    }

    @Test
    void aSearchThatCouldNotEndIsRefusedAtItsFirstSize() {
        assertThatThrownBy(() -> averageLength("9,9,9,9", new WorkLimit(100, 3)))
                .isInstanceOf(WorkLimit.Exceeded.class);
    }

    @Test
    void theWorkOfEverySizeAddsUp() {
        WorkLimit threeSizes = new WorkLimit(3 * 36, 3);
        for (int size = 0; size < 3; size++) {
            averageLength("9,9,9,9", threeSizes);
        }
        assertThatThrownBy(() -> averageLength("9,9,9,9", threeSizes)).isInstanceOf(WorkLimit.Exceeded.class);
    }

    @Test
    void aRatioChosenOnFewTablesCostsNoMoreThanItsNeighbours() {
        String study = "--prior 6,8,8,24 --length 2.5 --restrict above-one --ratio ";
        Result best = RUN.result(study + "optimal");
        for (double factor : new double[] {0.75, 1.33}) {
            assertThat(RUN.result(study + factor * best.number("ratio")).number("total"))
                    .isGreaterThan(best.number("total"));
        }
    }

    @Test
    void fewTablesSettleTheSizeOnlyWhereAllOfThemWouldAgree() {
        String study = "--design gene-environment --prior 12,8,8,12 --control-prior 10,10,10,10 --length 3 --ratio ";
        Result few = RUN.result(study + "optimal");
        assertThat(few.number("tables")).isEqualTo(TableBudget.FEW_TABLES);
        assertThat(RUN.number("cases", study + few.number("ratio")))
                .isCloseTo(few.number("cases"), within(1 + 4 * few.number("standard-error")));
    }

    @Test
    void aSamplingErrorAboveOnePercentIsWarnedOf() {
        String study = "--prior 3,4,4,12 --length 3 --design cross-sectional --criterion acc";
        assertThat(RUN.result(study + " --tables 100").notes())
                .anyMatch(note -> note.text().contains("above 1%"));
        assertThat(RUN.result(study).notes()).noneMatch(note -> note.text().contains("above 1%"));
    }
}
