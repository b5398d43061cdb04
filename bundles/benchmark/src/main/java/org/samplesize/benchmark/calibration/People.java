package org.samplesize.benchmark.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** Lists the kinds of person that a command describes, with their exposures, genes and confounders. */
final class People {
    /** Normal variables are cut off at this distance from their joint mean, in standard deviations. */
    private static final double RADIUS = 7;

    private People() {}

    static List<Person> of(TypedCommand command, long subjects) {
        if (command.has("pilot")) {
            return SimulatedPilot.people(command);
        }
        double[] normalOddsRatios = command.numbers("normal-confounder-or");
        boolean measured = command.is("exposure-law", "normal");
        int normals = normalOddsRatios.length + (measured ? 1 : 0) + (command.has("r-squared") ? 1 : 0);
        // Even the widest lattice has the normal distribution's variance to 0.2%. A small study gets a finer
        // one, because ties among its few subjects would matter.
        double spacing = Math.min(1.4, Math.max(subjects > 500 ? 1.1 : 0, 0.15 * normals * normals));
        List<Person> people = measured ? measured(command, spacing) : categorical(command);

        double mean = mean(people, Person::exposure);
        double deviation = Math.sqrt(mean(people, person -> Math.pow(person.exposure() - mean, 2)));
        for (int i = 0; i < normalOddsRatios.length; i++) {
            double correlation = command.number("correlation", i, 0);
            people = withNormal(
                    people,
                    person -> correlation * (person.exposure() - mean) / deviation,
                    Math.sqrt(1 - correlation * correlation),
                    Math.log(normalOddsRatios[i]),
                    spacing);
        }
        for (int i = 0; i < command.numbers("confounder").length; i++) {
            people = withBinary(people, command, i);
        }
        // This is only the noise of the covariate of --r-squared. Its tie to the exposure depends on who is sampled.
        return command.has("r-squared") ? withNormal(people, person -> 0, 1, 0, spacing) : people;
    }

    /** The scores of the exposure's levels, less that of the reference. */
    static double[] scores(TypedCommand command) {
        return Numbers.array(
                levelShares(command).length,
                level -> command.number("scores", level, level) - command.number("scores", 0));
    }

    /** The shares of the exposure's levels, starting with the reference. */
    static double[] levelShares(TypedCommand command) {
        if (command.has("allele-frequency") && !command.runs("interaction")) {
            return genotypes(command);
        }
        return withReference(command.runs("stratified") ? new double[] {0.5} : command.numbers("exposure"));
    }

    static double[] withReference(double[] shares) {
        return Numbers.array(shares.length + 1, level -> level == 0 ? 1 - StatUtils.sum(shares) : shares[level - 1]);
    }

    /** The shares of an interaction's gene, by its score. Everyone has the score 0 in any other method. */
    static double[] geneShares(TypedCommand command) {
        if (command.has("allele-frequency") && command.runs("interaction")) {
            return genotypes(command);
        }
        return withReference(command.numbers("gene"));
    }

    private static double[] genotypes(TypedCommand command) {
        double q = command.number("allele-frequency", 0);
        return withReference(
                switch (command.text("inheritance", "additive")) {
                    case "dominant" -> new double[] {q * (2 - q)};
                    case "recessive" -> new double[] {q * q};
                    default -> new double[] {2 * q * (1 - q), q * q};
                });
    }

    private static List<Person> categorical(TypedCommand command) {
        List<Person> people = new ArrayList<>();
        if (command.runs("stratified")) {
            double[] exposed = command.numbers("exposure");
            for (int stratum = 0; stratum < exposed.length; stratum++) {
                people.add(new Person(stratum, 0, 0, 0, new double[0], 0, (1 - exposed[stratum]) / exposed.length));
                people.add(new Person(stratum, 1, 1, 0, new double[0], 0, exposed[stratum] / exposed.length));
            }
        } else if (command.runs("interaction")) {
            double[] genes = geneShares(command);
            double link = Math.log(command.number("association-or", 1));
            double base = Numbers.root(
                    c -> Numbers.sum(genes.length, g -> genes[g] * Numbers.expit(c + g * link))
                            - command.number("exposure", 0),
                    -40,
                    40);
            for (int gene = 0; gene < genes.length; gene++) {
                double exposed = Numbers.expit(base + gene * link);
                people.add(new Person(0, 0, 0, gene, new double[0], 0, genes[gene] * (1 - exposed)));
                people.add(new Person(0, 1, 1, gene, new double[0], 0, genes[gene] * exposed));
            }
        } else {
            double[] shares = levelShares(command);
            double[] scores = scores(command);
            for (int level = 0; level < shares.length; level++) {
                people.add(new Person(0, level, scores[level], 0, new double[0], 0, shares[level]));
            }
        }
        return people;
    }

    private static List<Person> measured(TypedCommand command, double spacing) {
        List<Person> people = new ArrayList<>();
        double[] genes = geneShares(command);
        for (int gene = 0; gene < genes.length; gene++) {
            for (double x : lattice(spacing)) {
                people.add(new Person(0, 0, x, gene, new double[0], 0, genes[gene] * weight(x, spacing)));
            }
        }
        return people;
    }

    private static List<Person> withNormal(
            List<Person> people, ToDoubleFunction<Person> mean, double deviation, double logOddsRatio, double spacing) {
        List<Person> split = new ArrayList<>();
        double[] lattice = lattice(spacing);
        for (Person person : people) {
            for (double noise : lattice) {
                split.add(person.with(
                        mean.applyAsDouble(person) + deviation * noise, logOddsRatio, weight(noise, spacing)));
            }
        }
        split.removeIf(person -> person.share() < 1e-11);
        return split;
    }

    private static List<Person> withBinary(List<Person> people, TypedCommand command, int index) {
        double link = Math.log(command.number("association-or", index, 1));
        double share = command.number("confounder", index, 0);
        double logOddsRatio = Math.log(command.number("confounder-or", index, 1));
        double base =
                Numbers.root(c -> mean(people, person -> Numbers.expit(c + link * person.exposure())) - share, -60, 60);
        List<Person> split = new ArrayList<>();
        for (Person person : people) {
            double chance = Numbers.expit(base + link * person.exposure());
            split.add(person.with(0, logOddsRatio, 1 - chance));
            split.add(person.with(1, logOddsRatio, chance));
        }
        return split;
    }

    private static double[] lattice(double spacing) {
        int half = (int) (RADIUS / spacing);
        return Numbers.array(2 * half + 1, i -> (i - half) * spacing);
    }

    private static double weight(double point, double spacing) {
        return spacing * Math.exp(-point * point / 2) / Math.sqrt(2 * Math.PI);
    }

    private static double mean(List<Person> people, ToDoubleFunction<Person> value) {
        return Numbers.sum(people.size(), i -> people.get(i).share() * value.applyAsDouble(people.get(i)));
    }
}
