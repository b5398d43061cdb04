package org.samplesize.method.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Citation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Solve;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.core.sizing.Sizing;
import org.samplesize.method.oddsratio.model.SamplingScheme;

/** The options, limits and wording that the odds-ratio methods share. */
final class OddsRatioFamily {
    static final String NAME = "Precision of an odds ratio";

    static final Citation PAPER = new Citation(
            "M'Lan et al. (2006)",
            "M'Lan CE, Joseph L, Wolfson DB (2006). Bayesian sample size determination for"
                    + " case-control studies. Journal of the American Statistical Association 101, 760-772.");

    /** The most subjects in a group. */
    static final long LIMIT = 100_000_000;

    static final CaseControlOptions GROUPS = new CaseControlOptions(LIMIT, Solve.CONTROLS);

    /** The options that a sentence states by giving the numbers of cases and controls. */
    static final List<Parameter<?>> GROUP_SIZES = List.of(GROUPS.cases(), GROUPS.controls(), CaseControlOptions.RATIO);

    static final TwoByTwoType.Headings GENE_BY_EXPOSURE =
            new TwoByTwoType.Headings("Exposed", "Unexposed", "Gene-positive", "Gene-negative");

    static final Parameter<TwoByTwo> PRIOR = Parameter.of(
                    "prior",
                    "Prior table",
                    TwoByTwoType.of(OddsRatioPosterior.CELLS).headedBy(OddsRatioFamily::headings),
                    "What is known already, as the counts of a pilot study or of an imagined one of equal weight.")
            .assumed(Variation.AMOUNT);

    static final Parameter<Scale> SCALE = Parameter.choice("scale", "Scale", Scale.RATIO, "What the interval is for.")
            .under(Heading.TARGET);

    static final Parameter<Double> LIMIT_RATIO = Parameter.of(
                    "limit-ratio",
                    "Limit ratio",
                    NumberType.of(new Bounds(1, /* includesLower= */ false, 1e12, /* includesUpper= */ true)),
                    "In place of --length: the most that the upper limit may be, as a multiple of the lower.")
            .under(Heading.TARGET);

    private OddsRatioFamily() {}

    /** Names a credible interval: "95% highest posterior density credible interval". */
    static String interval(double level, IntervalKind kind) {
        return Prose.statedPercent(level) + " " + kind.adjective() + " credible interval";
    }

    static String onScale(String parameter, Scale scale) {
        return scale == Scale.LOG ? "log " + parameter : parameter;
    }

    /** A sentence that gives a prior as the earlier study that it is worth, and then by its distributions. */
    static String knownBeforehand(TwoByTwo prior) {
        return "What is known beforehand is given the weight of an earlier study in which " + Prose.number(prior.a())
                + " of "
                + Prose.number(prior.cases()) + " cases and " + Prose.number(prior.c()) + " of "
                + Prose.number(prior.controls())
                + " controls were exposed (independent Beta(" + Prose.number(prior.a()) + ", " + Prose.number(prior.b())
                + ") and Beta(" + Prose.number(prior.c()) + ", " + Prose.number(prior.d()) + ") priors).";
    }

    static String betaPriors(TwoByTwo prior) {
        return "independent priors of Beta(" + Prose.number(prior.a()) + ", " + Prose.number(prior.b())
                + ") for the share of cases exposed and Beta(" + Prose.number(prior.c()) + ", "
                + Prose.number(prior.d())
                + ") for the share of controls exposed";
    }

    /** A table in words: "30 of 100 cases and 15 of 100 controls exposed". */
    static String counts(TwoByTwo table) {
        return Prose.number(table.a()) + " of " + Prose.count((long) table.cases(), "case") + " and "
                + Prose.number(table.c()) + " of " + Prose.count((long) table.controls(), "control") + " exposed";
    }

    /** The sentences on how the sizes were reached: a fixed number of cases, a chosen ratio, and dropout. There may be none. */
    static List<Sentence> sizingSentences(GroupRequest groups, Sizing sizing) {
        List<Sentence> sentences = new ArrayList<>();
        if (groups.sought() == GroupRequest.Sought.SECOND) {
            sentences.add(Sentence.design("The number of cases was fixed, and only the number of controls was chosen.")
                    .stating(GROUPS.solve()));
        }
        sentences.addAll(sizing.sentences());
        return sentences;
    }

    /**
     * The headings of a 2x2 table in a form. In the designs for an interaction, a table crosses the exposure with the gene
     * within one group.
     */
    static TwoByTwoType.Headings headings(Map<String, String> options) {
        String design = options.getOrDefault("design", "");
        return design.equals(SamplingScheme.CASE_ONLY.word()) || design.equals(SamplingScheme.GENE_ENVIRONMENT.word())
                ? GENE_BY_EXPOSURE
                : TwoByTwoType.Headings.STANDARD;
    }
}
