package org.samplesize.benchmark.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The last step of a study: the test that the command names, applied to the records. With a margin, every model has it as an
 * offset, so the tested coefficient is the distance from it.
 */
final class ReferenceTest {
    private final TypedCommand command;
    private final Function<Recruitment.Alike, LogisticFit.Row> row;
    private final int tested;

    /** The estimates of the last study, by their number. They start the fits of the next, if the study is large. */
    private final Map<Integer, double[]> estimates = new HashMap<>();

    ReferenceTest(TypedCommand command) {
        this.command = command;
        tested = command.is("coding", "categorical") ? People.scores(command).length - 1 : 1;
        if (command.is("design", "case-only")) {
            int copies = People.geneShares(command).length - 1;
            row = alike -> new LogisticFit.Row(
                    new double[] {1, alike.exposure()}, alike.gene() * alike.count(), copies * alike.count(), 0);
        } else {
            Function<Recruitment.Alike, double[]> terms =
                    command.runs("interaction") ? productTerms() : this::adjustedTerms;
            double nullSlope = command.nullSlope();
            row = alike -> new LogisticFit.Row(
                    terms.apply(alike),
                    alike.isCase() ? alike.count() : 0,
                    alike.count(),
                    nullSlope * alike.exposure());
        }
    }

    Statistic test(List<Recruitment.Alike> records) {
        if (command.is("scale", "additive")) {
            return excessRisk(records);
        } else if (command.is("formula", "fisher")) {
            return fisher(records);
        } else if (command.has("null-odds-ratio") && (command.runs("unmatched") || command.runs("stratified"))) {
            return againstMargin(records);
        } else if (command.runs("stratified") || command.runs("trend") || command.runs("matched")) {
            return score(records);
        } else if (command.runs("unmatched") && !command.has("r-squared")) {
            return score(records);
        }
        List<LogisticFit.Row> rows = records.stream().map(row).toList();
        int width = rows.get(0).terms().length;
        if (command.runs("unmatched")) {
            return fit(rows, width - 1).scoreOfNextTerm();
        } else if (command.text("test", command.runs("adjusted") ? "likelihood-ratio" : "wald")
                .equals("likelihood-ratio")) {
            return fit(rows, width).likelihoodRatio(fit(rows, width - tested));
        }
        return fit(rows, width).wald(width - tested);
    }

    private LogisticFit fit(List<LogisticFit.Row> rows, int width) {
        int setSize = command.hasSets()
                ? rows.size()
                        / (int) rows.stream()
                                .mapToDouble(LogisticFit.Row::events)
                                .sum()
                : 0;
        LogisticFit fit = new LogisticFit(rows, setSize, estimates.getOrDefault(width, new double[width]));
        double[] found = fit.coefficients();
        // An extreme estimate would be a worse start than 0 is.
        boolean moderate = fit.isFinite() && Arrays.stream(found).skip(1).allMatch(b -> Math.abs(b) < 2);
        estimates.put(width, moderate ? found : new double[width]);
        return fit;
    }

    private double[] adjustedTerms(Recruitment.Alike alike) {
        int first = 1 + alike.covariates().length;
        double[] terms = new double[first + tested];
        terms[0] = 1;
        System.arraycopy(alike.covariates(), 0, terms, 1, first - 1);
        if (tested == 1) {
            terms[first] = alike.exposure();
        } else if (alike.level() > 0) {
            terms[first + alike.level() - 1] = 1;
        }
        return terms;
    }

    private Function<Recruitment.Alike, double[]> productTerms() {
        return switch (command.text("term", "interaction")) {
            case "exposure" ->
                alike -> new double[] {1, alike.gene(), alike.exposure() * alike.gene(), alike.exposure()};
            case "gene" -> alike -> new double[] {1, alike.exposure(), alike.exposure() * alike.gene(), alike.gene()};
            default -> alike -> new double[] {1, alike.exposure(), alike.gene(), alike.exposure() * alike.gene()};
        };
    }

    /** Pearson's, Cochran and Armitage's, or Mantel and Haenszel's test, which alone divides by n - 1. */
    private Statistic score(List<Recruitment.Alike> records) {
        double excess = 0;
        double variance = 0;
        for (int from = 0, to = 0; from < records.size(); from = to) {
            double subjects = 0;
            double cases = 0;
            double sum = 0;
            double squares = 0;
            for (;
                    to < records.size()
                            && records.get(to).stratum() == records.get(from).stratum();
                    to++) {
                Recruitment.Alike alike = records.get(to);
                subjects += alike.count();
                sum += alike.count() * alike.exposure();
                squares += alike.count() * alike.exposure() * alike.exposure();
                if (alike.isCase()) {
                    cases += alike.count();
                    excess += alike.count() * alike.exposure();
                }
            }
            excess -= cases * sum / subjects;
            double divisor = command.runs("stratified") ? Math.max(1, subjects - 1) : subjects;
            variance += cases * (subjects - cases) / subjects * (squares - sum * sum / subjects) / divisor;
        }
        return corrected(excess, variance);
    }

    /**
     * The test of 2x2 tables against a margin. One table is set against its fit at the margin, and each of several strata against
     * the exact mean and variance given its totals.
     */
    private Statistic againstMargin(List<Recruitment.Alike> records) {
        double margin = Math.exp(command.nullSlope());
        double excess = 0;
        double variance = 0;
        for (List<Recruitment.Alike> stratum : records.stream()
                .collect(Collectors.groupingBy(Recruitment.Alike::stratum))
                .values()) {
            double[] cases = counts(stratum, Recruitment.Alike::isCase);
            double[] controls = counts(stratum, alike -> !alike.isCase());
            double fewest = -Math.min(cases[1], controls[0]);
            double most = Math.min(cases[0], controls[1]);
            if (fewest == most) {
                continue;
            }
            // A table with the same totals has so many more exposed cases than the one seen.
            double more = Numbers.root(
                    x -> (cases[1] + x) * (controls[0] + x) - margin * (cases[0] - x) * (controls[1] - x),
                    fewest,
                    most);
            if (command.runs("unmatched")) {
                return corrected(
                        -more,
                        1
                                / (1 / (cases[1] + more)
                                        + 1 / (controls[0] + more)
                                        + 1 / (cases[0] - more)
                                        + 1 / (controls[1] - more)));
            }
            double centre = Math.rint(more);
            double total = 1;
            double sum = 0;
            double squares = 0;
            for (int way : new int[] {1, -1}) {
                double chance = 1;
                for (int moved = 1; chance > 1e-12; moved++) {
                    chance *= nextTable(cases, controls, margin, centre + way * (moved - 1), way);
                    total += chance;
                    sum += chance * way * moved;
                    squares += chance * moved * moved;
                }
            }
            excess -= centre + sum / total;
            variance += squares / total - Math.pow(sum / total, 2);
        }
        return corrected(excess, variance);
    }

    /**
     * The factor by which a table's chance changes with one exposed case more (way 1) or fewer (-1), given its totals. The table
     * has {@code more} exposed cases than the one seen.
     */
    private static double nextTable(double[] cases, double[] controls, double margin, double more, int way) {
        return way > 0
                ? margin * (cases[0] - more) * (controls[1] - more) / ((cases[1] + more + 1) * (controls[0] + more + 1))
                : (cases[1] + more)
                        * (controls[0] + more)
                        / (margin * (cases[0] - more + 1) * (controls[1] - more + 1));
    }

    private Statistic corrected(double excess, double variance) {
        double correction = command.text("formula", "").endsWith("-corrected") ? 0.5 : 0;
        double corrected = Math.signum(excess) * Math.max(0, Math.abs(excess) - correction);
        return variance > 1e-9 ? new Statistic(corrected / Math.sqrt(variance), 1) : Statistic.NONE;
    }

    /** Wald's test of J - B - G + 1, for the odds ratios of both factors, of the exposure alone and of the gene alone. */
    private static Statistic excessRisk(List<Recruitment.Alike> records) {
        double[] cases = counts(records, Recruitment.Alike::isCase);
        double[] controls = counts(records, alike -> !alike.isCase());
        double[] ratio = Numbers.array(4, group -> cases[group] / controls[group] * controls[0] / cases[0]);
        double[] weight = {ratio[3] - ratio[1] - ratio[2], ratio[1], ratio[2], ratio[3]};
        double variance =
                Numbers.sum(4, group -> weight[group] * weight[group] * (1 / cases[group] + 1 / controls[group]));
        return new Statistic((weight[0] + 1) / Math.sqrt(variance), 1);
    }

    /** Fisher's test has no statistic, so a rejection is given as an infinite one. */
    private Statistic fisher(List<Recruitment.Alike> records) {
        double[] cases = counts(records, Recruitment.Alike::isCase);
        double[] controls = counts(records, alike -> !alike.isCase());
        double margin = Math.exp(command.nullSlope());
        double side = Math.signum(cases[1] * controls[0] - margin * cases[0] * controls[1]);
        boolean oneSided = command.is("sides", "1");
        // The chances of the tables with the same margins are taken relative to that of the table seen.
        double all = 1;
        double extreme = 1;
        for (int way : new int[] {1, -1}) {

            double chance = 1;
            for (int moved = 0; chance > 1e-12 && all < 1e30; moved++) {
                chance *= nextTable(cases, controls, margin, way * moved, way);
                all += chance;
                if (oneSided ? way == side : chance <= 1 + 1e-7) {
                    extreme += chance;
                }
            }
        }
        return extreme / all <= SimulatedStudy.alpha(command)
                ? new Statistic(side * Double.POSITIVE_INFINITY, 1)
                : Statistic.NONE;
    }

    /** The counts with neither factor, the exposure alone, the gene alone and both. */
    private static double[] counts(List<Recruitment.Alike> records, Predicate<Recruitment.Alike> wanted) {
        double[] counts = new double[4];
        for (Recruitment.Alike alike : records) {
            if (wanted.test(alike)) {
                counts[alike.level() + 2 * alike.gene()] += alike.count();
            }
        }
        return counts;
    }
}
