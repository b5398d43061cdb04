package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Levels;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.SetDistribution;

/** Adds to a solved study what is particular to matched sets. */
final class MatchedReport {
    static final Citation SCHLESSELMAN = new Citation(
            "Schlesselman (1982)",
            "Schlesselman JJ (1982). Case-Control Studies: Design, Conduct, Analysis. New York: Oxford University"
                    + " Press.");
    static final Citation DUPONT = new Citation(
            "Dupont (1988)",
            "Dupont WD (1988). Power calculations for matched case-control studies. Biometrics 44, 1157-1168.");

    private final MatchedStudy study;
    private final PowerAnswer answer;
    private final SetDistribution population;
    private final long sets;

    MatchedReport(MatchedStudy study, PowerAnswer answer) {
        this.study = study;
        this.answer = answer;
        population = study.population(answer.effect(), answer.size().ratio());
        sets = answer.size().first();
    }

    Result result(Inputs inputs) {
        Result.Builder result = answer.report();
        study.tested().reportImplied(result);
        Optional<Shortfall> shortfall = Optional.empty();
        if (study.formula().isForComparison()) {
            Shortfall corrected = new Shortfall(
                    population, study.test(), sets, inputs.find(Options.POWER).orElse(answer.power()));
            result.value("corrected-power", "Power by the corrected formula", Value.probability(corrected.power()));
            if (corrected.matters(answer.isChecked())) {
                result.warning(corrected.warning());
                shortfall = Optional.of(corrected);
            }
        }
        if (inputs.isGiven(Inheritance.ALLELE_FREQUENCY) && study.test().df(population) > 1) {
            result.note("This is the test of all three genotypes. The usual test of an additive allele, --test trend,"
                    + " needs fewer sets.");
        }
        if (study.correlation() == 0) {
            result.note("The exposure is taken to be equally common in all sets. Matching on factors that predict it"
                    + " lowers the power; allow for that with --correlation.");
        }
        addDiscordant(result, sets * population.discordantShare());
        return result.table(levels()).statement(paragraph(inputs, shortfall));
    }

    static void addDiscordant(Result.Builder result, double sets) {
        result.value("discordant-sets", "Discordant sets expected, which alone inform the test", Value.of(sets));
    }

    private List<Sentence> paragraph(Inputs inputs, Optional<Shortfall> shortfall) {
        String risk = Risk.from(inputs)
                .map(given -> "; " + given.words("at the reference level"))
                .orElse("");
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.assumption("In this individually matched case-control study, "
                        + Levels.words(inputs, "controls") + risk + ".")
                .stating(ExposureLaw.CATEGORICAL_OR_NORMAL, LevelOptions.EXPOSURE, Risk.BASELINE, Risk.OVERALL)
                .stating(Inheritance.ALLELE_FREQUENCY, Inheritance.OPTION));
        sentences.add(Sentence.assumption(independence()).stating(MatchedOptions.CORRELATION));
        sentences.addAll(study.tested().sentences());
        if (study.test().isTrend()) {
            sentences.addAll(answer.paragraph(
                    LevelOptions.ODDS_RATIO,
                    LevelOptions.SLOPE,
                    MatchedOptions.TEST,
                    MatchedOptions.FORMULA,
                    LevelOptions.SCORES));
        } else {
            inputs.find(LevelOptions.SCORES).map(MatchedReport::scores).ifPresent(sentences::add);
            sentences.addAll(answer.paragraph(
                    LevelOptions.ODDS_RATIO, LevelOptions.SLOPE, MatchedOptions.TEST, MatchedOptions.FORMULA));
        }
        shortfall.map(Shortfall::sentence).ifPresent(sentences::add);
        sentences.add(reference());
        return sentences;
    }

    private static Sentence scores(List<Double> scores) {
        return Sentence.assumption("The levels' scores are "
                        + Prose.all(scores.stream().map(Prose::exact).toList()) + ".")
                .stating(LevelOptions.SCORES);
    }

    private Table levels() {
        return Table.ofRows("levels", "Exposure levels (0 is the reference)", population.levels())
                .column("level", "Level", level -> Value.of(level))
                .column("odds-ratio", "Odds ratio", level -> Value.of(population.oddsRatio(level)))
                .column("control-share", "Of controls", level -> Value.probability(population.controlShare(level)))
                .column("case-share", "Of cases", level -> Value.probability(population.caseShare(level)))
                .column("subjects", "Subjects expected", level -> Value.of(sets * population.members(level)))
                .build();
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

    private Sentence reference() {
        return switch (study.formula()) {
            case EXACT ->
                Sentence.of(
                        Sentence.Role.SOURCE,
                        "The power is summed over the numbers of exposed cases at which the test rejects, given how many members"
                                + " of each set are exposed.");
            case CORRECTED, LACHIN -> Sentence.source("Reference for the test:", MatchedFamily.PAPER);
            case SATTERTHWAITE, NORMAL -> Sentence.source("The method is that of", MatchedFamily.PAPER);
            case SCHLESSELMAN -> Sentence.source("The method is that of", SCHLESSELMAN);
            case DUPONT -> Sentence.source("The method is that of", DUPONT);
        };
    }
}
