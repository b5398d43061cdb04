package org.samplesize.benchmark.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints each fault as it is found, and at the end the pairs by method and the gaps by formula. */
final class Summary {

    /** The options that have a row of their own, over all the methods and formulas, as they are typed. */
    private static final List<String> OPTIONS_WITH_A_ROW = List.of(
            "--null-odds-ratio",
            "--null-effectiveness",
            "--effectiveness",
            "--case-mean",
            "--discordant",
            "--design matched",
            "--design matched --pilot");

    private final List<Claim> claims = new ArrayList<>();
    private final Map<String, List<Long>> sizes = new HashMap<>();
    private final List<String> pairRows = new ArrayList<>();
    private final Set<String> failures = new HashSet<>();
    private int faults;

    void add(String method, long subjects, List<Claim> ofAnswer) {
        sizesOf(method).add(subjects);
        for (Claim claim : ofAnswer) {
            claims.add(claim);
            if (claim.isShortWithoutWarning()) {
                addFault("SHORT " + claim);
            } else if (claim.contradictsCheck()) {
                addFault("CHECK " + claim);
            }
        }
    }

    /** A failure is printed with the first command that met it. */
    void addFailure(TypedCommand command, String message) {
        if (failures.add(message)) {
            addFault("FAILED " + message + "\n    " + command);
        }
    }

    void addPairs(String method, Designs designs) {
        Map<String, List<String>> refused = new TreeMap<>();
        designs.pairsRefused()
                .forEach(pair -> refused.computeIfAbsent(pair.get(0), first -> new ArrayList<>())
                        .add(pair.get(1)));
        refused.forEach((first, others) ->
                System.out.println(method + " has no answer for " + first + " with " + String.join(", ", others)));
        List<Long> planned = sizesOf(method);
        pairRows.add(String.format(
                Locale.ROOT,
                "| `%s` | %,d | %,d | %,d | %,d to %,d |",
                method,
                designs.pairsTried(),
                designs.pairsRefused().size(),
                planned.size(),
                planned.stream().mapToLong(Long::longValue).min().orElse(0),
                planned.stream().mapToLong(Long::longValue).max().orElse(0)));
    }

    boolean hasFaults() {
        return faults > 0;
    }

    void print() {
        System.out.println("\n| Method | Pairs tried | Pairs refused | Designs | Subjects |\n|---|--:|--:|--:|--:|");
        pairRows.forEach(System.out::println);
        System.out.println("\n| Formula | No warning | Mean gap | Least | Warned | Least | Check less simulation |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        claims.stream()
                .collect(Collectors.groupingBy(claim -> formula(claim.command), TreeMap::new, Collectors.toList()))
                .forEach(Summary::printRow);
        for (String options : OPTIONS_WITH_A_ROW) {
            List<Claim> having = claims.stream()
                    .filter(claim -> Stream.of(options.split(" (?=--)"))
                            .allMatch(option -> (claim.command + " ").contains(" " + option + " ")))
                    .toList();
            if (!having.isEmpty()) {
                printRow("`" + options + "`", having);
            }
        }
        claims.stream()
                .filter(claim -> !claim.warned)
                .min(Comparator.comparingDouble(Claim::gap))
                .ifPresent(claim -> System.out.println("\nFurthest short without a warning, " + claim));
        System.out.println("Faults: " + faults + " in " + claims.size() + " stated powers");
    }

    private void addFault(String text) {
        faults++;
        System.out.println(text);
    }

    private List<Long> sizesOf(String method) {
        return sizes.computeIfAbsent(method, name -> new ArrayList<>());
    }

    private static String formula(TypedCommand command) {
        String standard = switch (command.method()) {
            case "unmatched" -> "fleiss";
            case "stratified" -> "woolson";
            case "matched" -> "corrected";
            case "adjusted" -> command.text("test", "likelihood-ratio");
            case "trend", "rates" -> "score";
            case "cohort", "prevalence", "survival" -> CohortSettings.formula(command);
            default -> command.text("scale", command.text("test", "wald"));
        };
        return "`" + command.method() + "`, " + command.text("formula", standard);
    }

    private static void printRow(String formula, List<Claim> found) {
        DoubleSummaryStatistics quiet = found.stream()
                .filter(claim -> !claim.warned)
                .mapToDouble(Claim::gap)
                .summaryStatistics();
        DoubleSummaryStatistics warned = found.stream()
                .filter(claim -> claim.warned)
                .mapToDouble(Claim::gap)
                .summaryStatistics();
        DoubleSummaryStatistics checks = found.stream()
                .mapToDouble(Claim::checkLessSimulation)
                .filter(Double::isFinite)
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %s | %s | %d | %s | %s |%n",
                formula,
                quiet.getCount(),
                points(quiet, quiet.getAverage()),
                points(quiet, quiet.getMin()),
                warned.getCount(),
                points(warned, warned.getMin()),
                points(checks, checks.getAverage()));
    }

    private static String points(DoubleSummaryStatistics of, double figure) {
        return of.getCount() == 0 ? "" : String.format(Locale.ROOT, "%+.1f", Math.round(10 * figure) / 10.0);
    }
}
