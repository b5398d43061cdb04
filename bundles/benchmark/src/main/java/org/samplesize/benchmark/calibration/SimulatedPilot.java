package org.samplesize.benchmark.calibration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;

/** Writes random pilot files, and reads the people of one back from its text. */
final class SimulatedPilot {
    private static final Path FOLDER = Path.of("bundles/benchmark/target/pilots");
    private static final List<String> SMOKING = List.of("never", "former", "current");

    private SimulatedPilot() {}

    /** The file depends on its number alone, and is kept so that a command that names it can be run again. */
    static Path file(int number) {
        Path path = FOLDER.resolve(number + ".csv");
        try {
            if (!Files.exists(path)) {
                Files.createDirectories(FOLDER);
                Files.write(path, lines(new SplittableRandom(number)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return path;
    }

    /** The column "exposure" is binary and "dose" is measured. Both go with the confounders age, sex and smoking. */
    private static List<String> lines(RandomGenerator random) {
        List<String> lines = new ArrayList<>(List.of("case,exposure,dose,age,sex,smoking"));
        double exposureLogOdds = random.nextDouble(-2.5, 0.5);
        double caseLogOdds = random.nextDouble(-2.5, 0);
        double link = random.nextDouble(-1, 1);
        double strength = random.nextDouble(1.2);
        for (int left = random.nextInt(120, 400); left > 0; left--) {
            double age = random.nextGaussian();
            int sex = random.nextInt(2);
            int smoking = random.nextInt(SMOKING.size());
            double burden = age + sex / 2.0 + smoking / 2.0 - 0.75;
            int exposure = random.nextDouble() < Numbers.expit(exposureLogOdds + link * burden) ? 1 : 0;
            double dose = Math.exp(0.5 * random.nextGaussian() + 0.3 * link * burden);
            double risk = Numbers.expit(caseLogOdds + strength * burden + 0.5 * exposure + 0.2 * dose);
            lines.add(String.format(
                    Locale.ROOT,
                    "%d,%d,%.1f,%.0f,%d,%s",
                    random.nextDouble() < risk ? 1 : 0,
                    exposure,
                    dose,
                    10 * age,
                    sex,
                    SMOKING.get(smoking)));
        }
        return lines;
    }

    /**
     * Each row is a kind of person, whose confounders keep the odds ratios fitted to the file. It counts among the pilot's
     * cases and among its controls by its fitted chance of being each.
     */
    static List<Person> people(TypedCommand command) {
        List<LogisticFit.Row> rows = rows(command);
        double[] fitted = new LogisticFit(rows, 0, new double[rows.get(0).terms().length]).coefficients();
        double caseShare = Numbers.sum(rows.size(), i -> rows.get(i).events()) / rows.size();
        // Weighting the cases moves only the intercept of the fit, and by the log of their weight.
        double logCaseWeight = command.has("baseline-risk")
                ? Numbers.logit(command.number("baseline-risk", 0)) - fitted[0]
                : Numbers.logit(command.number("overall-risk", caseShare)) - Numbers.logit(caseShare);
        double risk = Numbers.expit(Numbers.logit(caseShare) + logCaseWeight);
        List<Person> people = new ArrayList<>();
        for (LogisticFit.Row row : rows) {
            double[] terms = row.terms();
            double chanceOfCase = Numbers.expit(MathArrays.linearCombination(terms, fitted));
            double share = (1 - chanceOfCase) / (1 - caseShare);
            if (command.is("design", "cohort")) {
                share = risk * chanceOfCase / caseShare + (1 - risk) * share;
            }
            double confounding = Numbers.sum(terms.length - 2, j -> terms[j + 2] * fitted[j + 2]);
            double[] covariates = Arrays.copyOfRange(terms, 2, terms.length);
            people.add(new Person(0, (int) terms[1], terms[1], 0, covariates, confounding, share / rows.size()));
        }
        return people;
    }

    /** The terms of a row are 1, the exposure and the confounders. */
    private static List<LogisticFit.Row> rows(TypedCommand command) {
        List<String> lines;
        try {
            lines = Files.readAllLines(Path.of(command.text("pilot", "")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> header = List.of(lines.get(0).split(","));
        List<String> used = List.of(
                (command.text("exposure-column", "exposure") + "," + command.text("adjust-for", "")).split(","));
        List<LogisticFit.Row> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            List<String> cells = List.of(line.split(","));
            DoubleStream.Builder terms = DoubleStream.builder().add(1);
            for (String column : used) {
                String cell = cells.get(header.indexOf(column));
                if (column.equals("smoking")) {
                    // The reference, which a baseline risk describes, is the first word in the alphabet.
                    SMOKING.stream().sorted().skip(1).forEach(word -> terms.add(cell.equals(word) ? 1 : 0));
                } else {
                    terms.add(Double.parseDouble(cell));
                }
            }
            rows.add(new LogisticFit.Row(terms.build().toArray(), Double.parseDouble(cells.get(0)), 1, 0));
        }
        return rows;
    }
}
