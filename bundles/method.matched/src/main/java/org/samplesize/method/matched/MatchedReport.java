package org.samplesize.method.matched;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.Levels;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.Population;

/** Adds to a solved study what is particular to matched sets. */
final class MatchedReport {
    static final String SCHLESSELMAN =
            "Schlesselman JJ (1982). Case-Control Studies: Design, Conduct, Analysis. New York: Oxford University"
                    + " Press.";
    static final String DUPONT =
            "Dupont WD (1988). Power calculations for matched case-control studies. Biometrics 44, 1157-1168.";

    private final MatchedStudy study;
    private final PowerAnswer answer;
    private final Population population;
    private final long sets;

    MatchedReport(MatchedStudy study, PowerAnswer answer) {
        this.study = study;
        this.answer = answer;
        population = study.population(answer.effect(), answer.size().ratio());
        sets = answer.size().first();
    }

    Result result(Inputs inputs) {
        Result.Builder result = answer.report();
        study.pattern().reportImplied(result);
        Optional<Shortfall> shortfall = Optional.empty();
        if (study.formula() != Formula.CORRECTED) {
            Shortfall corrected = new Shortfall(
                    population, study.test(), sets, inputs.find(Options.POWER).orElse(answer.power()));
            result.value("corrected-power", "Power by the corrected formula", Value.probability(corrected.power()));
            shortfall = Optional.of(corrected).filter(found -> found.matters(answer.isChecked()));
        }
        shortfall.map(Shortfall::warning).ifPresent(result::warning);
        if (inputs.isGiven(Inheritance.ALLELE_FREQUENCY) && study.test().df(population) > 1) {
            result.note("This is the test of all three genotypes. The usual test of an additive allele, --test trend,"
                    + " needs fewer sets.");
        }
        if (study.correlation() == 0) {
            result.note("The exposure is taken to be equally common in all sets. Matching on factors that predict it"
                    + " lowers the power; allow for that with --correlation.");
        }
        return result.value(
                        "discordant-sets",
                        "Discordant sets expected, which alone inform the test",
                        Value.of(sets * population.discordantShare()))
                .table(levels())
                .statement("In this individually matched case-control study, " + Levels.words(inputs, "controls")
                        + Risk.from(inputs)
                                .map(risk -> "; " + risk.words("at the reference level"))
                                .orElse("") + ". " + independence()
                        + study.pattern().sentences().stream()
                                .map(sentence -> " " + sentence.text())
                                .collect(Collectors.joining())
                        + " " + Sentence.join(answer.paragraph())
                        + shortfall.map(Shortfall::sentence).orElse("") + reference());
    }

    private Table levels() {
        List<List<Value>> rows = IntStream.range(0, population.levels())
                .mapToObj(level -> List.of(
                        Value.of(level),
                        Value.of(population.oddsRatio(level)),
                        Value.probability(population.controlShare(level)),
                        Value.probability(population.caseShare(level)),
                        Value.of(sets * population.members(level))))
                .toList();
        return new Table(
                "levels",
                "Exposure levels (0 is the reference)",
                List.of(
                        new Table.Column("level", "Level"),
                        new Table.Column("odds-ratio", "Odds ratio"),
                        new Table.Column("control-share", "Of controls"),
                        new Table.Column("case-share", "Of cases"),
                        new Table.Column("subjects", "Subjects expected")),
                rows);
    }

    private String independence() {
        return study.correlation() == 0
                ? "The matching factors are taken to be unrelated to the exposure."
                : "The exposures of a case and of its control are taken to have a correlation of "
                        + Prose.number(study.correlation()) + (population.controls() > 1 ? likenessOfControls() : "")
                        + ".";
    }

    private String likenessOfControls() {
        return study.formula() == Formula.DUPONT
                ? ". Matching makes the controls of a set alike too, which the formula ignores"
                : ", and the matching to make the controls of a set alike too";
    }

    private String reference() {
        return switch (study.formula()) {
            case CORRECTED, LACHIN -> " Reference for the test: " + MatchedFamily.PAPER;
            case SATTERTHWAITE, NORMAL -> " Reference: " + MatchedFamily.PAPER;
            case SCHLESSELMAN -> " Reference: " + SCHLESSELMAN;
            case DUPONT -> " Reference: " + DUPONT;
        };
    }
}
