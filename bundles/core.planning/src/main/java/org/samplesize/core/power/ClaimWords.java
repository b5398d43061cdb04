package org.samplesize.core.power;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.design.Options;

/** Words what a solved study claims: its headline, and the protocol's sentences on its size and power. */
record ClaimWords(Question question, PowerWording wording, Solution study) {
    String headline() {
        return study.sizing().headline() + finding();
    }

    /** The inputs are those whose values the first sentence gives, beside the level, the sides and the power. */
    List<Sentence> sentences(List<Parameter<?>> stated) {
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.answer("With " + study.sizing().words() + ", a " + wording.test() + " " + claim()
                        + sourceOfClaim() + ".")
                .stating(Options.ALPHA, Options.SIDES, Options.POWER)
                .stating(stated));
        long tests = question.tests().orElse(1L);
        if (tests > 1) {
            sentences.add(Sentence.allowance("That level is " + Prose.exact(question.overallAlpha()) + " divided among "
                            + Prose.whole(tests) + " tests, by Bonferroni's rule.")
                    .stating(PowerOptions.TESTS));
        }
        study.expected().ifPresent(expected -> sentences.addAll(expected.sentences()));
        return sentences;
    }

    /** What follows the size in the headline. Nothing does where the size is the answer. */
    private String finding() {
        Effect effect = wording.effect();
        if (study.detectable().isPresent()) {
            Detectable found = study.detectable().get();
            return found.either().isEmpty()
                    ? ": no " + effect.noun() + " is detectable"
                    : ": detectable " + effect.noun() + " " + found.words() + effect.qualifier();
        } else if (question.findsSize()) {
            return "";
        } else if (study.expected().isPresent()) {
            return ": " + study.expected().get().noun() + " "
                    + Prose.percent(study.expected().get().planned());
        }
        return ": power " + Prose.percent(study.power());
    }

    private String claim() {
        Effect effect = wording.effect();
        if (study.detectable().isPresent()) {
            Detectable found = study.detectable().get();
            String wanted = Prose.statedPercent(question.wanted()) + " power";
            return found.either().isEmpty()
                    ? "does not reach " + wanted + " at any " + effect.noun()
                    : "has " + wanted + " to " + aim(detectable(found));
        } else if (study.effect() == effect.none()) {
            return "rejects with probability " + Prose.percent(study.power()) + " at " + effect.words(study.effect());
        }
        return "has " + Prose.percent(study.power()) + " power to " + aim(effect.words(study.effect()));
    }

    /** What the test is to do, to follow "power to". The argument names the true effect: "a risk ratio of 2". */
    private String aim(String truth) {
        Effect effect = wording.effect();
        return effect.hasMovedNull()
                ? "rule out " + effect.words(effect.none()) + ", given " + truth
                : "detect " + truth;
    }

    /** A one-sided test looks one way only, so the effects on the two sides belong to two different tests. */
    private String detectable(Detectable found) {
        Effect effect = wording.effect();
        if (question.significance().sides() == 2) {
            return effect.words(found.words());
        }
        String none = Prose.number(effect.none());
        List<String> each = new ArrayList<>();
        found.above()
                .ifPresent(value -> each.add(effect.words(found.spell(value)) + " if it is set to look above " + none));
        found.below()
                .ifPresent(value -> each.add(effect.words(found.spell(value)) + " if it is set to look below " + none));
        return String.join(", or ", each);
    }

    /** A formula without a name is still mentioned wherever its figure could be taken for the real power. */
    private String sourceOfClaim() {
        if (!wording.formula().isEmpty()) {
            return ", by " + wording.formula();
        }
        boolean detectsByFormula = study.detectable().isPresent() && !wording.powerIsSummed();
        return study.realSearch().isPresent() || detectsByFormula ? ", by the formula" : "";
    }
}
