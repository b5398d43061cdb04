package org.samplesize.benchmark.calibration;

import static org.samplesize.benchmark.calibration.Setting.choice;
import static org.samplesize.benchmark.calibration.Setting.choices;
import static org.samplesize.benchmark.calibration.Setting.drawn;

import java.util.List;
import java.util.Set;

/**
 * The settings of the methods for cohorts and surveys. {@code --design-effect} is not among them, since it describes no study
 * to draw.
 */
final class CohortSettings {
    static final Set<String> METHODS = Set.of("prevalence", "cohort", "rates", "survival");

    /** A command has at most one setting of each group. The groups are drawn in this order. */
    static final List<List<Setting>> GROUPS = List.of(
            List.of(
                    drawn("--baseline-risk", Draws::share),
                    drawn("--overall-risk", Draws::share),
                    drawn("--baseline-rate", d -> d.spread(1e-4, 2)),
                    drawn("--median", d -> d.spread(1, 60))),
            List.of(
                    drawn("--null-prevalence", Draws::share),
                    drawn("--margin", d -> d.spread(0.005, 0.15)),
                    drawn("--relative-margin", d -> d.spread(0.05, 0.9))),
            List.of(
                    drawn("--prevalence", Draws::share),
                    drawn("--prevalence-interval", CohortSettings::prevalenceLimits),
                    drawn("--risk-ratio", CohortSettings::ratio),
                    drawn("--rate-ratio", CohortSettings::ratio),
                    drawn("--hazard-ratio", CohortSettings::ratio),
                    drawn("--exposed-risk", Draws::share),
                    drawn("--exposed-rate", d -> d.spread(1e-4, 2)),
                    drawn("--risk-difference", d -> d.between(-0.2, 0.3)),
                    drawn("--effectiveness", d -> d.between(0.1, 0.95)),
                    drawn("--risk-ratio-interval", Draws::interval),
                    drawn("--rate-ratio-interval", Draws::interval),
                    drawn("--hazard-ratio-interval", Draws::interval)),
            List.of(choice("--chance conditional")),
            List.of(
                    drawn("--null-risk-ratio", d -> d.spread(0.5, 2)),
                    drawn("--null-risk-difference", d -> d.between(-0.1, 0.1)),
                    drawn("--null-rate-ratio", d -> d.spread(0.5, 2))),
            List.of(drawn("--follow-up", d -> d.spread(0.3, 24))),
            List.of(drawn("--accrual", d -> d.spread(1, 48))),
            List.of(drawn("--icc", d -> d.spread(0.002, 0.3)), drawn("--population", d -> d.whole(100, 20_000))),
            List.of(drawn("--size-cv", d -> d.between(0.2, 1))),
            List.of(drawn("--per-cluster", d -> d.whole(2, 200))),
            List.of(drawn("--clusters", d -> d.whole(6, 150))),
            List.of(drawn("--sensitivity", d -> d.between(0.6, 1))),
            List.of(drawn("--specificity", d -> d.between(0.8, 1))),
            choices("--formula", "kelsey", "fleiss-corrected", "fisher", "schoenfeld"),
            choices("--interval", "wilson", "exact"),
            List.of(drawn("--level", d -> d.oneOf("0.9", "0.99"))),
            List.of(choice("--sides 1")),
            List.of(drawn("--alpha", d -> d.oneOf("0.1", "0.01", "0.001"))),
            List.of(drawn("--tests", d -> d.whole(2, 1e6))),
            List.of(drawn("--power", d -> d.oneOf("0.6", "0.7", "0.9", "0.95"))),
            choices("--solve", "effect", "unexposed"),
            List.of(drawn("--exposed", d -> d.whole(20, 5000)), drawn("--total", d -> d.whole(50, 5000))),
            List.of(
                    drawn("--ratio", d -> d.spread(0.2, 10)),
                    choice("--ratio optimal"),
                    drawn(
                            "--unexposed",
                            d -> d.whole(
                                    d.command().number("exposed", 9) / 4,
                                    d.command().number("exposed", 9) * 8))),
            List.of(drawn("--exposed-cost", d -> d.spread(0.5, 20)), drawn("--unexposed-cost", d -> d.spread(0.1, 5))),
            List.of(drawn("--dropout", d -> d.between(0.05, 0.3))),
            List.of(choice("--size-by real")));

    private CohortSettings() {}

    /** The name of the formula that a command uses when it gives no {@code --formula}. */
    static String formula(TypedCommand command) {
        if (command.runs("survival")) {
            return "corrected";
        } else if (command.runs("prevalence")) {
            return command.has("null-prevalence") ? "score" : "coverage of " + command.text("interval", "wald");
        } else if (command.has("icc")) {
            return "clusters";
        }
        return command.has("null-risk-ratio") || command.has("null-risk-difference") ? "margin" : "fleiss";
    }

    private static String ratio(Draws draws) {
        return Draws.precise(Math.exp(draws.effect()));
    }

    private static String prevalenceLimits(Draws draws) {
        double centre = Numbers.logit(draws.command().number("null-prevalence", 0.3)) + draws.effect();
        double half = draws.random.nextDouble(0.05, 0.4);
        return Draws.precise(Numbers.expit(centre - half)) + "," + Draws.precise(Numbers.expit(centre + half));
    }
}
