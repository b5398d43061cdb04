package org.samplesize.benchmark.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The second and third steps of a study with independent subjects: it draws the subjects, and records them with the stated
 * errors.
 */
final class Recruitment {
    /** So many subjects whose records are the same. */
    @SuppressWarnings("ArrayRecordComponent") // Records are never compared, and a list would slow every fit.
    record Alike(
            int stratum, int level, double exposure, int gene, double[] covariates, boolean isCase, double count) {}

    /** The cases or the controls of one stratum, with the errors of their records. */
    private record Arm(int stratum, boolean isCase, Multinomial kinds, Errors exposure, Errors gene) {}

    private record Errors(double sensitivity, double specificity) {
        /** How many of so many subjects, who all have the true value 0 or 1, are recorded with the other value. */
        long mistaken(int truth, long subjects, RandomGenerator random) {
            double right = truth == 1 ? sensitivity : specificity;
            return right == 1 ? 0 : Multinomial.binomial(subjects, 1 - right, random);
        }
    }

    private final CasesAndControls population;
    private final Size size;
    private final boolean isCohort;
    private final double exposedScore;
    private final List<Arm> arms = new ArrayList<>();
    private final long[] casesByStratum;
    private final long[] controlsByStratum;

    /** The covariate of --r-squared is this multiple of the true exposure, plus standard normal noise. */
    private final double tie;

    Recruitment(TypedCommand command, CasesAndControls population, Size size) {
        this.population = population;
        this.size = size;
        exposedScore = command.number("scores", 1, 1) - command.number("scores", 0);
        isCohort = CasesAndControls.isCohort(command);
        int strata = command.runs("stratified") ? command.numbers("exposure").length : 1;
        double[] caseStrata = Numbers.array(strata, stratum -> command.number("strata", stratum, 1));
        casesByStratum = divide(size.cases(), caseStrata);
        controlsByStratum =
                divide(size.controls(), command.has("control-strata") ? command.numbers("control-strata") : caseStrata);

        Errors usual = new Errors(command.number("sensitivity", 1), command.number("specificity", 1));
        Errors ofCases = new Errors(
                command.number("case-sensitivity", usual.sensitivity()),
                command.number("case-specificity", usual.specificity()));
        Errors gene = new Errors(command.number("gene-sensitivity", 1), command.number("gene-specificity", 1));
        for (int stratum = 0; stratum < strata; stratum++) {
            arms.add(new Arm(stratum, true, within(stratum, population.cases), ofCases, gene));
            arms.add(new Arm(stratum, false, within(stratum, population.controls), usual, gene));
        }
        double rSquared = command.number("r-squared", 0);
        tie = rSquared == 0 ? 0 : Math.sqrt(rSquared / (1 - rSquared) / exposureVariance());
    }

    List<Alike> draw(RandomGenerator random) {
        if (isCohort) {
            casesByStratum[0] = Multinomial.binomial(size.total(), population.risk, random);
            controlsByStratum[0] = size.total() - casesByStratum[0];
        }
        List<Alike> records = new ArrayList<>();
        for (Arm arm : arms) {
            long subjects = (arm.isCase() ? casesByStratum : controlsByStratum)[arm.stratum()];
            arm.kinds().draw(subjects, random, (kind, count) -> {
                Person person = population.people.get(kind);
                long wrongGene = arm.gene().mistaken(person.gene(), count, random);
                record(person, arm, person.gene(), count - wrongGene, random, records);
                record(person, arm, 1 - person.gene(), wrongGene, random, records);
            });
        }
        return records;
    }

    /** Deals the controls out to the cases at random. Each record is of one subject, and each set starts with its case. */
    List<Alike> drawSets(RandomGenerator random) {
        List<Alike> cases = new ArrayList<>();
        List<Alike> controls = new ArrayList<>();
        for (Alike alike : draw(random)) {
            Alike one =
                    new Alike(0, alike.level(), alike.exposure(), alike.gene(), alike.covariates(), alike.isCase(), 1);
            (alike.isCase() ? cases : controls).addAll(Collections.nCopies((int) alike.count(), one));
        }
        int each = controls.size() / cases.size();
        List<Alike> sets = new ArrayList<>();
        for (Alike ofCase : cases) {
            sets.add(ofCase);
            for (int control = 0; control < each; control++) {
                Collections.swap(controls, random.nextInt(controls.size()), controls.size() - 1);
                sets.add(controls.remove(controls.size() - 1));
            }
        }
        return sets;
    }

    /** The expected subjects, with their true values. */
    List<Alike> expected() {
        List<Alike> records = new ArrayList<>();
        for (int kind = 0; kind < population.people.size(); kind++) {
            Person person = population.people.get(kind);
            double cases = size.total() * caseShare() * population.cases[kind];
            double controls = size.total() * (1 - caseShare()) * population.controls[kind];
            records.add(new Alike(0, person.level(), person.exposure(), 0, person.covariates(), true, cases));
            records.add(new Alike(0, person.level(), person.exposure(), 0, person.covariates(), false, controls));
        }
        return records;
    }

    private void record(Person person, Arm arm, int gene, long count, RandomGenerator random, List<Alike> records) {
        if (count == 0) {
            return;
        }
        double[] covariates =
                tie == 0 ? person.covariates() : new double[] {person.covariates()[0] + tie * person.exposure()};
        long wrong = arm.exposure().mistaken(person.level(), count, random);
        if (wrong < count) {
            records.add(new Alike(
                    arm.stratum(), person.level(), person.exposure(), gene, covariates, arm.isCase(), count - wrong));
        }
        if (wrong > 0) {
            int other = 1 - person.level();
            records.add(new Alike(arm.stratum(), other, other * exposedScore, gene, covariates, arm.isCase(), wrong));
        }
    }

    private Multinomial within(int stratum, double[] shares) {
        return new Multinomial(Numbers.array(
                shares.length, kind -> population.people.get(kind).stratum() == stratum ? shares[kind] : 0));
    }

    private double caseShare() {
        return isCohort ? population.risk : size.caseShare();
    }

    /** The variance of the true exposure among all subjects of the study. */
    private double exposureVariance() {
        List<Alike> all = expected();
        double mean =
                Numbers.sum(all.size(), i -> all.get(i).count() * all.get(i).exposure()) / size.total();
        return Numbers.sum(
                        all.size(),
                        i -> all.get(i).count() * Math.pow(all.get(i).exposure() - mean, 2))
                / size.total();
    }

    /** Gives the strata whole sizes by largest remainders. */
    private static long[] divide(long subjects, double[] proportions) {
        double[] exact = MathArrays.normalizeArray(proportions, (double) subjects);
        long[] whole = Arrays.stream(exact).mapToLong(part -> (long) part).toArray();
        IntStream.range(0, whole.length)
                .boxed()
                .sorted(Comparator.comparingDouble(stratum -> whole[stratum] - exact[stratum]))
                .limit(subjects - Arrays.stream(whole).sum())
                .toList()
                .forEach(stratum -> whole[stratum]++);
        return whole;
    }
}
