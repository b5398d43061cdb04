package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.power.Trial;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.tilt.Tilt;
import org.samplesize.core.tilt.Tilts;
import org.samplesize.method.logistic.pattern.Misclassification;
import org.samplesize.method.logistic.pattern.ScoreSums;

/** The strata of a case-control study with one binary exposure and one odds ratio. */
final class Strata {

    private static final double[] DOSES = {1, 0};
    private static final double WORK_PER_STRATUM = 150;

    private final List<Double> exposure;
    private final double[] cases;
    private final double[] controls;
    private final Misclassification errors;

    /** The numbers of cases and of controls may be in any proportion. */
    Strata(List<Double> exposure, List<Double> cases, List<Double> controls, Misclassification errors) {
        this.exposure = exposure;
        this.cases = shares(cases);
        this.controls = shares(controls);
        this.errors = errors;
    }

    /** For one subject of the study. */
    ScoreSums expected(double oddsRatio, double ratio) {
        return tables(oddsRatio, ratio).stream().map(Strata::sums).reduce(ScoreSums.ZERO, ScoreSums::plus);
    }

    double mantelHaenszel(double oddsRatio, double ratio) {
        List<TwoByTwo> tables = tables(oddsRatio, ratio);
        return tables.stream()
                        .mapToDouble(t -> t.a() * t.d() / (t.cases() + t.controls()))
                        .sum()
                / tables.stream()
                        .mapToDouble(t -> t.b() * t.c() / (t.cases() + t.controls()))
                        .sum();
    }

    /** The test needs large cells only in the strata taken together. */
    double smallestCell(double oddsRatio, StudySize size) {
        return size.total()
                * Collections.min(tables(oddsRatio, size.ratio()).stream()
                        .reduce(TwoByTwo::plus)
                        .orElseThrow()
                        .cells());
    }

    Trial trial(double oddsRatio, StudySize size, Rejection test, double correction) {
        List<TwoProportions> recorded = recorded(oddsRatio);
        List<StudySize> sizes = sizes(size);
        return new Trial(
                WORK_PER_STRATUM * sizes.size(), random -> test.rejects(z(draw(recorded, sizes, random), correction)));
    }

    /** For a level too small to count. A stratum that lacks cases or controls adds nothing to the test, and is left out. */
    TiltedTrial tilted(double oddsRatio, StudySize size, Rejection test, double correction) {
        List<TwoByTwo> tables = tables(oddsRatio, size.ratio());
        List<StudySize> all = sizes(size);
        List<Tilts.Stratum> strata = IntStream.range(0, all.size())
                .filter(i -> all.get(i).first() > 0 && all.get(i).second() > 0)
                .mapToObj(i -> new Tilts.Stratum(
                        new Rows(
                                List.of(DOSES),
                                new double[] {tables.get(i).a(), tables.get(i).b()},
                                new double[] {tables.get(i).c(), tables.get(i).d()}),
                        all.get(i)))
                .toList();
        List<StudySize> sizes = strata.stream().map(Tilts.Stratum::size).toList();
        if (strata.isEmpty()) {
            return TiltedTrial.NONE;
        }
        return Tilts.trial(strata, 1, test.alpha(), WORK_PER_STRATUM * sizes.size(), tilt -> {
            List<TwoProportions> exposed = tilt.stream()
                    .map(Tilt::shares)
                    .map(rows -> TwoProportions.of(
                            rows.cases()[0] / rows.caseTotal(), rows.controls()[0] / rows.controlTotal()))
                    .toList();
            return random -> {
                List<TwoByTwo> study = draw(exposed, sizes, random);
                return test.rejects(z(study, correction))
                        ? Optional.of(other -> logRatio(study, other))
                        : Optional.empty();
            };
        });
    }

    private static List<TwoByTwo> draw(
            List<TwoProportions> exposed, List<StudySize> sizes, UniformRandomProvider random) {
        List<TwoByTwo> study = new ArrayList<>(sizes.size());
        for (int i = 0; i < sizes.size(); i++) {
            study.add(exposed.get(i).draw(sizes.get(i), random));
        }
        return study;
    }

    private static double z(List<TwoByTwo> study, double correction) {
        ScoreSums sum = ScoreSums.ZERO;
        for (TwoByTwo table : study) {
            sum = sum.plus(sums(table).givenMargins(table.cases() + table.controls()));
        }
        return sum.z(correction);
    }

    private static double logRatio(List<TwoByTwo> study, List<Tilt> tilt) {
        double sum = 0;
        for (int i = 0; i < study.size(); i++) {
            TwoByTwo table = study.get(i);
            sum += tilt.get(i).logRatio(0, table.a(), table.c()) + tilt.get(i).logRatio(1, table.b(), table.d());
        }
        return sum;
    }

    Table table(double oddsRatio, StudySize size) {
        List<TwoProportions> recorded = recorded(oddsRatio);
        List<StudySize> sizes = sizes(size);
        return new Table(
                "strata",
                "The strata" + (errors.isNone() ? "" : ", with exposure as it will be recorded"),
                List.of(
                        new Table.Column("stratum", "Stratum"),
                        new Table.Column("cases", "Cases"),
                        new Table.Column("controls", "Controls"),
                        new Table.Column("case-share", "Cases exposed"),
                        new Table.Column("control-share", "Controls exposed")),
                IntStream.range(0, sizes.size())
                        .mapToObj(i -> List.of(
                                Value.of(i + 1L),
                                Value.of(sizes.get(i).first()),
                                Value.of(sizes.get(i).second()),
                                Value.probability(Math.min(1, recorded.get(i).p1())),
                                Value.probability(Math.min(1, recorded.get(i).p2()))))
                        .toList());
    }

    /** The protocol's first sentences. */
    String sentences() {
        boolean isMatched = IntStream.range(0, cases.length).allMatch(i -> Math.abs(cases[i] - controls[i]) < 1e-12);
        String design =
                "In this case-control study of " + exposure.size() + (exposure.size() == 1 ? " stratum, " : " strata, ")
                        + Prose.all(exposure.stream().map(Prose::statedPercent).toList())
                        + " of controls are assumed to be exposed";
        if (exposure.size() == 1) {
            return design + ".";
        }
        return design + ", with one odds ratio in all. The strata hold " + words(cases) + " of the cases"
                + (isMatched
                        ? ", and the controls are frequency matched to them."
                        : ", and " + words(controls) + " of the controls.");
    }

    /** As shares of all subjects. */
    private List<TwoByTwo> tables(double oddsRatio, double ratio) {
        List<TwoProportions> recorded = recorded(oddsRatio);
        return IntStream.range(0, cases.length)
                .mapToObj(i -> {
                    double ill = cases[i] / (1 + ratio);
                    double well = controls[i] * ratio / (1 + ratio);
                    TwoProportions exposed = recorded.get(i);
                    return new TwoByTwo(
                            ill * exposed.p1(), ill * exposed.q1(), well * exposed.p2(), well * exposed.q2());
                })
                .toList();
    }

    private List<TwoProportions> recorded(double oddsRatio) {
        return exposure.stream()
                .map(share -> errors.recorded(TwoProportions.ofOddsRatio(oddsRatio, share)))
                .toList();
    }

    private List<StudySize> sizes(StudySize size) {
        long[] ill = apportioned(size.first(), cases);
        long[] well = apportioned(size.second(), controls);
        return IntStream.range(0, ill.length)
                .mapToObj(i -> new StudySize(ill[i], well[i]))
                .toList();
    }

    /** By largest remainders. */
    private static long[] apportioned(long total, double[] shares) {
        long[] counts =
                Arrays.stream(shares).mapToLong(share -> (long) (total * share)).toArray();
        IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> counts[i] - total * shares[i]))
                .limit(total - Arrays.stream(counts).sum())
                .toList()
                .forEach(i -> counts[i]++);
        return counts;
    }

    private static ScoreSums sums(TwoByTwo table) {
        return ScoreSums.of(DOSES, new double[] {table.a(), table.b()}, new double[] {table.c(), table.d()});
    }

    private static double[] shares(List<Double> sizes) {
        return MathArrays.normalizeArray(
                sizes.stream().mapToDouble(Double::doubleValue).toArray(), 1);
    }

    private static String words(double[] shares) {
        return StatUtils.min(shares) == StatUtils.max(shares)
                ? "equal shares"
                : Prose.all(Arrays.stream(shares).mapToObj(Prose::percent).toList());
    }
}
