package org.samplesize.method.oddsratio.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.Context;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.method.oddsratio.engine.Measure;
import org.samplesize.method.oddsratio.model.Restriction;
import org.samplesize.method.oddsratio.model.SamplingScheme;
import org.samplesize.method.oddsratio.model.TableModel;

class RegionTest {
    @ParameterizedTest
    @CsvSource({
        "3, 4, 4, 12, RATIO, 0.9",
        "0.5, 0.7, 2, 9, LOG, 0.5",
        "30, 5, 1, 1, RATIO, 0.3",
        "8, 8, 9, 9, LOG, 0.99"
    })
    void theShortCutsFindTheWorstOfEveryTableInTheRegion(
            double a, double b, double c, double d, Scale scale, double share) {
        TableModel model = new TableModel(
                SamplingScheme.CASE_CONTROL,
                List.of(new TwoByTwo(a, b, c, d)),
                Optional.empty(),
                scale,
                Restriction.NONE);
        Measure length = new Measure(
                posterior -> Math.log(
                        posterior.interval(0.95, IntervalKind.EQUAL_TAILED).length()),
                0,
                /* isLength= */ true);
        Context context = CalculationContext.standard();
        Margin cases = Margin.forSets(new BetaBinomial(1500, a, b));
        Margin controls = Margin.forSets(new BetaBinomial(300, c, d));
        Region region = new Region(cases, controls, share);
        Surface whole = Surface.compute(model, cases, controls, length, context);
        double worst = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < cases.size(); i++) {
            MonotoneRuns row = whole.row(i);
            for (int j = 0; j < controls.size(); j++) {
                if (-cases.logChances[i] - controls.logChances[j] <= region.edge) {
                    worst = Math.max(worst, row.largest(j, j + 1));
                }
            }
        }

        assertThat(Surface.around(region, model, length, context).worstIn(region))
                .isCloseTo(worst, within(1e-12));
    }
}
