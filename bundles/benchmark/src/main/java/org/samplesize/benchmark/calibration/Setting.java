package org.samplesize.benchmark.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * One way to give an option, and the table of them all.
 *
 * @param name the option, with its value if that is a choice, or with a word on its value in brackets
 * @param words draws the option as it is typed
 */
record Setting(String name, Function<Draws, String> words) {
    /** A command has at most one setting of each group. The groups are drawn in this order. */
    static final List<List<Setting>> GROUPS = List.of(
            List.of(
                    drawn("--exposure", Draws::share),
                    drawn("--exposure (several)", Setting::severalExposures),
                    choice("--exposure-law normal"),
                    drawn(
                            "--pilot",
                            d -> SimulatedPilot.file(d.random.nextInt(40)).toString())),
            List.of(choice("--exposure-column dose")),
            List.of(drawn("--adjust-for", d -> d.oneOf("age", "sex,smoking", "age,sex,smoking"))),
            List.of(drawn("--exposure-sd", d -> d.spread(0.3, 20))),
            List.of(drawn("--scores", Draws::scores)),
            List.of(drawn("--gene", Draws::share), drawn("--allele-frequency", d -> d.spread(0.02, 0.8))),
            choices("--inheritance", "dominant", "recessive"),
            List.of(
                    drawn("--odds-ratio", Draws::ratios),
                    drawn("--risk-ratio", Draws::ratios),
                    drawn("--joint-or", Draws::ratios),
                    drawn("--slope", d -> Draws.precise(d.effectPerUnit())),
                    drawn("--case-exposure", Draws::caseShares),
                    drawn("--effectiveness", d -> Draws.precise(1 - Math.exp(d.effect()))),
                    drawn(
                            "--case-mean",
                            d -> Draws.precise(
                                            100 + d.effect() / 2 * d.command().number("exposure-sd", 1))
                                    + " --control-mean 100"),
                    drawn("--discordant", Setting::discordantShares)),
            List.of(
                    drawn("--null-odds-ratio", Draws::margin),
                    drawn("--null-effectiveness", d -> d.between(-0.5, 0.6))),
            List.of(drawn("--odds-ratio-interval", Draws::interval)),
            List.of(choice("--chance conditional")),
            List.of(drawn("--exposure-or", Draws::mainEffect)),
            List.of(drawn("--gene-or", d -> d.spread(0.55, 3))),
            List.of(drawn("--confounder", Setting::binaryConfounders)),
            List.of(drawn("--association-or", d -> d.forEach("confounder", () -> d.spread(0.4, 3)))),
            List.of(drawn(
                    "--normal-confounder-or",
                    d -> d.several(Integer.parseInt(d.oneOf("1", "1", "1", "2", "3")), () -> d.spread(0.5, 2.5)))),
            List.of(drawn("--correlation", Setting::correlations)),
            List.of(drawn("--r-squared", d -> d.between(0.05, 0.7))),
            List.of(drawn("--baseline-risk", Draws::share), drawn("--overall-risk", Draws::share)),
            choices("--prevalence-in", "population", "sample"),
            choices("--design", "cohort", "case-only", "matched"),
            List.of(drawn("--strata", d -> d.forEach("exposure", () -> d.whole(1, 20)))),
            List.of(drawn("--control-strata", d -> d.forEach("exposure", () -> d.whole(1, 20)))),
            List.of(drawn("--sensitivity", d -> d.between(0.6, 1))),
            List.of(drawn("--specificity", d -> d.between(0.8, 1))),
            List.of(drawn("--case-sensitivity", d -> d.between(0.7, 1))),
            List.of(drawn("--case-specificity", d -> d.between(0.85, 1))),
            List.of(drawn("--gene-sensitivity", d -> d.between(0.7, 1))),
            List.of(drawn("--gene-specificity", d -> d.between(0.85, 1))),
            choices(
                    "--formula",
                    "kelsey",
                    "fleiss-corrected",
                    "fisher",
                    "woolson-corrected",
                    "exact",
                    "satterthwaite",
                    "normal",
                    "schlesselman",
                    "dupont",
                    "lachin"),
            choices("--test", "wald", "likelihood-ratio", "null-variance", "trend"),
            List.of(choice("--coding categorical")),
            List.of(choice("--scale additive")),
            choices("--term", "exposure", "gene"),
            List.of(choice("--sides 1")),
            List.of(drawn("--alpha", d -> d.oneOf("0.1", "0.01", "0.001"))),
            List.of(drawn("--tests", d -> d.whole(2, 1e6))),
            List.of(drawn("--power", d -> d.oneOf("0.6", "0.7", "0.9", "0.95"))),
            choices("--solve", "effect", "controls"),
            List.of(
                    drawn("--cases", d -> d.whole(20, 20_000)),
                    drawn("--total", d -> d.whole(50, 100_000)),
                    drawn("--sets", d -> d.whole(20, 5000))),
            List.of(
                    drawn("--ratio", d -> d.command().hasSets() ? d.whole(2, 12) : d.spread(0.2, 10)),
                    choice("--ratio optimal"),
                    drawn(
                            "--controls",
                            d -> d.whole(
                                    d.command().number("cases", 9) / 4,
                                    d.command().number("cases", 9) * 8)),
                    drawn("--ratio-mix", d -> d.shares(d.random.nextInt(2, 6), 0))),
            List.of(drawn("--case-cost", d -> d.spread(0.5, 20)), drawn("--control-cost", d -> d.spread(0.1, 5))),
            List.of(drawn("--dropout", d -> d.between(0.05, 0.3))),
            List.of(drawn("--control-dropout", d -> d.between(0.05, 0.5))),
            List.of(choice("--size-by real")));

    /** The option's name, without its dashes. */
    String option() {
        return name.split(" ", -1)[0].substring(2);
    }

    /** Whether a refusal names the option. One that needs a cohort may say so in words, without naming --design. */
    boolean isNamedIn(String refusal) {
        return refusal.contains("--" + option()) || (name.equals("--design cohort") && refusal.contains("cohort"));
    }

    static Setting drawn(String name, Function<Draws, String> value) {
        return new Setting(name, draws -> name.split(" ", -1)[0] + " " + value.apply(draws));
    }

    static Setting choice(String words) {
        return new Setting(words, draws -> words);
    }

    static List<Setting> choices(String option, String... values) {
        return Arrays.stream(values).map(value -> choice(option + " " + value)).toList();
    }

    private static String severalExposures(Draws draws) {
        return draws.command().runs("stratified")
                ? draws.several(draws.random.nextInt(2, 13), draws::share)
                : draws.shares(draws.random.nextInt(3, 6), 1);
    }

    private static String discordantShares(Draws draws) {
        double discordant = draws.random.nextDouble(0.02, 0.9);
        double caseOnly = discordant * Numbers.expit(draws.effect());
        return Draws.precise(caseOnly) + "," + Draws.precise(discordant - caseOnly);
    }

    private static String binaryConfounders(Draws draws) {
        int count = draws.random.nextInt(1, 3);
        return draws.several(count, () -> draws.between(0.05, 0.7)) + " --confounder-or "
                + draws.several(count, () -> draws.spread(0.3, 5));
    }

    private static String correlations(Draws draws) {
        return draws.command().runs("matched")
                ? draws.between(0.05, 0.6)
                : draws.forEach("normal-confounder-or", () -> draws.between(-0.6, 0.6));
    }
}
