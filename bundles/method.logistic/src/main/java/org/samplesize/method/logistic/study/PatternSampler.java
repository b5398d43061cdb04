package org.samplesize.method.logistic.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.sampling.Binomials;
import org.samplesize.core.tilt.Tilt;

/**
 * Draws subjects from a list of covariate patterns, with the chances that the expected shares give them. If the size has no
 * second group, only the total is fixed, and the number of cases is drawn too.
 */
final class PatternSampler implements Sampler.OfPatterns {
    /** A table of up to this many rows keeps even its empty ones, so that an analysis can find its cells by their places. */
    private static final int SMALL_TABLE = 4;

    private static final double WORK_PER_BINOMIAL = 40;
    private static final double WORK_PER_SUBJECT = 15;
    private static final double WORK_PER_NOISE = 6;

    /** Beyond this many subjects, a study cannot be held a row to each. */
    private static final long MOST_SUBJECTS = 1_000_000;

    private final Rows shares;
    private final StudySize size;
    private final int noise;
    private final double caseShare;

    /** Whether subjects of one pattern share a row. If not, each subject has a row of their own. */
    private final boolean isGrouped;
    /** Whether each pattern's count is drawn at one go, which is quicker than drawing subjects when patterns are few. */
    private final boolean byBinomials;

    /** The samplers of a case's pattern and of a control's, where subjects are drawn one by one. */
    private final List<SharedStateDiscreteSampler> tables;

    /**
     * A copy of the variables with each pattern's values side by side, so that a subject costs one read of memory and not
     * ten.
     */
    private final double[] byPattern;

    private final int[] everyPattern;

    /** One study. Row i of it holds subjects of the pattern at place i of the array. */
    static final class Drawn {
        final Rows rows;
        private final int[] patterns;

        Drawn(Rows rows, int[] patterns) {
            this.rows = rows;
            this.patterns = patterns;
        }

        /** The study's log likelihood ratio, of the tilt against the null hypothesis. */
        double logRatio(Tilt tilt) {
            double sum = 0;
            for (int i = 0; i < rows.size(); i++) {
                sum += tilt.logRatio(patterns[i], rows.cases()[i], rows.controls()[i]);
            }
            return sum;
        }
    }

    /** How the subjects of a study are put into rows. */
    enum Arrangement {
        /** Subjects who have one pattern share a row, wherever that saves work. */
        BY_PATTERN,
        /** Each subject has a row, and the cases come first. */
        BY_SUBJECT
    }

    /** The noise is the number of standard normal columns to add. */
    PatternSampler(Rows shares, StudySize size, int noise, Arrangement arrangement) {
        this.shares = shares;
        this.size = size;
        this.noise = noise;
        caseShare = shares.caseTotal() / (shares.caseTotal() + shares.controlTotal());
        isGrouped = arrangement == Arrangement.BY_PATTERN
                && noise == 0
                && (isSmallTable() || shares.size() <= 2 * size.total());
        byBinomials = isGrouped
                && (isSmallTable() || 2 * WORK_PER_BINOMIAL * shares.size() < WORK_PER_SUBJECT * size.total());
        everyPattern = IntStream.range(0, Math.min(SMALL_TABLE, shares.size())).toArray();
        tables = byBinomials
                ? List.of()
                : List.of(table(shares.cases()), table(caseShare < 1 ? shares.controls() : shares.cases()));
        int width = shares.columns().size();
        byPattern = new double[isGrouped ? 0 : shares.size() * width];
        for (int j = 0; j < width && !isGrouped; j++) {
            double[] column = shares.column(j);
            for (int i = 0; i < column.length; i++) {
                byPattern[i * width + j] = column[i];
            }
        }
    }

    @Override
    public double work() {
        if (!byBinomials && size.total() > MOST_SUBJECTS) {
            return Double.POSITIVE_INFINITY;
        }
        return byBinomials
                ? 2 * WORK_PER_BINOMIAL * shares.size()
                : (WORK_PER_SUBJECT + WORK_PER_NOISE * noise) * size.total();
    }

    @Override
    public double rows() {
        return isGrouped ? filledRows() : (double) size.total();
    }

    @Override
    public Drawn drawWithPatterns(UniformRandomProvider random) {
        long caseCount = size.second() == 0 ? Binomials.draw(size.total(), caseShare, random) : size.first();
        long controlCount = size.total() - caseCount;
        if (byBinomials) {
            return filled(
                    Binomials.split(caseCount, shares.cases(), random),
                    Binomials.split(controlCount, shares.controls(), random));
        }
        int[] patterns = new int[(int) size.total()];
        DiscreteSampler ofCases = tables.get(0).withUniformRandomProvider(random);
        DiscreteSampler ofControls = tables.get(1).withUniformRandomProvider(random);
        double[] cases = new double[isGrouped ? shares.size() : patterns.length];
        double[] controls = new double[cases.length];
        for (int i = 0; i < patterns.length; i++) {
            patterns[i] = (i < caseCount ? ofCases : ofControls).sample();
            (i < caseCount ? cases : controls)[isGrouped ? patterns[i] : i]++;
        }
        return isGrouped
                ? filled(cases, controls)
                : new Drawn(new Rows(withNoise(patterns, random), cases, controls), patterns);
    }

    private List<double[]> withNoise(int[] patterns, UniformRandomProvider random) {
        int width = shares.columns().size();
        double[][] columns = new double[width + noise][patterns.length];
        for (int i = 0; i < patterns.length; i++) {
            for (int j = 0; j < width; j++) {
                columns[j][i] = byPattern[patterns[i] * width + j];
            }
        }
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        for (int j = width; j < columns.length; j++) {
            Arrays.setAll(columns[j], i -> normal.sample());
        }
        return Arrays.asList(columns);
    }

    private boolean isSmallTable() {
        return shares.size() <= SMALL_TABLE;
    }

    /** The study without the patterns that nobody has, unless it is a small table. */
    private Drawn filled(double[] cases, double[] controls) {
        if (isSmallTable()) {
            return new Drawn(new Rows(shares.columns(), cases, controls), everyPattern);
        }
        int[] patterns = new int[cases.length];
        int count = 0;
        for (int i = 0; i < cases.length; i++) {
            boolean isFilled = cases[i] + controls[i] > 0;
            patterns[count] = i;
            cases[count] = cases[i];
            controls[count] = controls[i];
            count += isFilled ? 1 : 0;
        }
        return new Drawn(
                new Rows(
                        shares.columnsAt(Arrays.copyOf(patterns, count)),
                        Arrays.copyOf(cases, count),
                        Arrays.copyOf(controls, count)),
                patterns);
    }

    private double filledRows() {
        return IntStream.range(0, shares.size())
                .mapToDouble(i -> 1 - Math.exp(-size.total() * (shares.cases()[i] + shares.controls()[i])))
                .sum();
    }

    /** The generator given here is never used, since each study supplies its own. */
    private static SharedStateDiscreteSampler table(double[] weights) {
        return GuideTableDiscreteSampler.of(() -> 0, weights, Math.max(1, 4096.0 / weights.length));
    }
}
