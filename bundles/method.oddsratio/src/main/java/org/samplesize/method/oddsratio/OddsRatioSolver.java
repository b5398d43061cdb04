package org.samplesize.method.oddsratio;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.RatioProfile;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.PeakSearch;
import org.samplesize.core.sizing.GroupSearch;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.core.sizing.Sizing;
import org.samplesize.method.oddsratio.engine.BatchedValue;
import org.samplesize.method.oddsratio.engine.LargeSampleLength;
import org.samplesize.method.oddsratio.engine.Measure;
import org.samplesize.method.oddsratio.engine.SampledEngine;
import org.samplesize.method.oddsratio.engine.SimulationEngine;
import org.samplesize.method.oddsratio.engine.TableDraws;
import org.samplesize.method.oddsratio.engine.TableEngine;
import org.samplesize.method.oddsratio.engine.WorkLimit;
import org.samplesize.method.oddsratio.exact.ExactEngine;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.IntervalTarget;
import org.samplesize.method.oddsratio.model.TableModel;

/** Finds or judges the sizes with the engine that was asked for. */
final class OddsRatioSolver {

    /** The posteriors that a search may compute, in the units of {@link WorkLimit}, and those of a second try on few tables. */
    private static final long MOST_WORK = 1_200_000;

    private static final long MOST_ROUGH_WORK = 400_000;

    /** Where few tables give a size to within this share of itself, more would add nothing. */
    private static final double NEGLIGIBLE_ERROR = 0.001;

    /**
     * In a group smaller than this, rounding to whole subjects matters more than sampling error, so a rough profile cannot
     * choose the ratio.
     */
    private static final int LEAST_ROUGH_GROUP = 50;

    /** Every search tries at least this many sizes, so the work of the first foretells a least total. */
    private static final int LEAST_TRIES = 8;

    private static final int LEAST_TRIES_FOR_A_RATIO = 50;

    private static final StudySize NO_DATA = new StudySize(0, 0);

    private final IntervalRequest request;
    private final Context context;
    private final WorkLimit limit;
    private TableDraws sampling;
    private final double guess;
    private final Map<StudySize, BatchedValue> known = new HashMap<>();
    private @Nullable TableEngine engine;
    private @Nullable LargeSampleLength formula;
    private @Nullable TargetSearch search;

    private OddsRatioSolver(
            IntervalRequest request, Context context, TableDraws sampling, WorkLimit limit, double guess) {
        this.limit = limit;
        this.request = request;
        this.context = context;
        this.sampling = sampling;
        this.guess = guess;
    }

    static SizedStudy plan(IntervalRequest request, Context context) {
        Obstacles.checkFinite(request);
        SizedStudy plan = new TableBudget(
                        request,
                        (sampling, guess) ->
                                new OddsRatioSolver(request, context, sampling, limit(request, sampling), guess).plan())
                .plan();
        if (request.target().criterion().isLength()
                && request.shown(plan.achieved().value()) >= Measure.TOO_LONG) {
            throw Obstacles.tooLong();
        }
        return plan;
    }

    private static WorkLimit limit(IntervalRequest request, TableDraws sampling) {
        if (request.settings().count() == EngineSettings.TableCount.GIVEN) {
            return WorkLimit.none();
        }
        int tries = request.givenSizes().isPresent() ? 2 : LEAST_TRIES;
        if (sampling.tables() > TableBudget.FEW_TABLES) {
            return new WorkLimit(MOST_WORK, tries);
        }
        boolean choosesRatio = request.givenSizes().isEmpty() && request.path().isEmpty();
        return new WorkLimit(MOST_ROUGH_WORK, choosesRatio ? LEAST_TRIES_FOR_A_RATIO : tries);
    }

    /** The engine that is exact, or as nearly so as the model allows. */
    static TableEngine exactEngine(
            TableModel model, TableDraws sampling, StudySize typical, WorkLimit limit, Context context) {
        return ExactEngine.serves(model)
                ? new ExactEngine(model, context)
                : new SampledEngine(model, sampling, typical, limit, context);
    }

    private SizedStudy plan() {
        Optional<StudySize> given = request.givenSizes();
        if (given.isPresent()
                || request.givenCases().isPresent()
                || target().criterion() == IntervalCriterion.UTILITY) {
            return planStudy(given);
        }
        BatchedValue prior = exactEngine(request.model(), sampling, NO_DATA, WorkLimit.none(), context)
                .achieved(target(), NO_DATA);
        if (target().attainment(prior.value()) < 1) {
            return planStudy(given);
        }
        try {
            return isMetByEveryStudy()
                    ? new SizedStudy(request.sized(NO_DATA), prior, OptionalDouble.empty(), 0)
                    : planStudy(given).despitePrior();
        } catch (UnattainableException e) {
            throw new UnattainableException(
                    "The prior alone meets the target, but larger studies miss it. " + e.getMessage());
        }
    }

    /**
     * Whether no subjects are needed. The paper's engines fail on the smallest studies, so the exact engine decides this for
     * them too.
     */
    private boolean isMetByEveryStudy() {
        if (request.engine() == EngineChoice.EXACT) {
            return search().isMetByEveryStudy();
        }
        return new OddsRatioSolver(request.byExactEngine(), context, sampling, limit, guess).isMetByEveryStudy();
    }

    private SizedStudy planStudy(Optional<StudySize> given) {
        if (given.isEmpty() && request.hasHeavyTail() && request.engine() != EngineChoice.EXACT) {
            throw Obstacles.heavyTail(request);
        } else if (request.engine() == EngineChoice.REGRESSION) {
            return new RegressionSolver(request, context).plan();
        }
        Sizing sizing = given.map(request::sized).orElseGet(this::solve);
        BatchedValue achieved = achieved(sizing.size());
        if (request.settings().count() == EngineSettings.TableCount.NONE) {
            return new SizedStudy(sizing, achieved, OptionalDouble.empty(), 0);
        }
        OptionalDouble error = given.isPresent() ? OptionalDouble.empty() : OptionalDouble.of(sizeError(sizing.size()));
        return new SizedStudy(sizing, achieved, error, achieved.batches().isEmpty() ? 0 : sampling.tables());
    }

    private Sizing solve() {
        if (target().criterion() == IntervalCriterion.UTILITY) {
            return request.sized(mostUseful(request.path().orElseThrow()));
        } else if (request.engine() == EngineChoice.FORMULA
                && request.givenCases().isEmpty()
                && request.path().isPresent()) {
            double ratio = request.groups().ratio().orElse(1.0);
            return request.sized(formula()
                    .sizes(target().length().orElseThrow(), ratio, OddsRatioFamily.LIMIT)
                    .orElseThrow(() -> GroupSearch.pastLimit(OddsRatioFamily.LIMIT)));
        }
        return byRoughProfile().orElseGet(() -> search().sizing());
    }

    /**
     * Chooses the best ratio from a few sampled tables, and then finds the size from all of them, unless the few leave it
     * next to no error. A few will do, because every ratio is tried on the same tables and the cost is flat near its least.
     * The result is empty where this short cut does not apply, as in a small study or one so lopsided that a group may need
     * nobody.
     */
    private Optional<Sizing> byRoughProfile() {
        if (request.path().isPresent()
                || request.engine() != EngineChoice.EXACT
                || ExactEngine.serves(request.model())
                || sampling.tables() <= TableBudget.FEW_TABLES) {
            return Optional.empty();
        }
        OddsRatioSolver few = new OddsRatioSolver(
                request, context, new TableDraws(TableBudget.FEW_TABLES, sampling.seed()), limit, guess);
        TargetSearch rough = few.search();
        RatioProfile profile = rough.profile();
        long cases = rough.casesAt(profile.best());
        if (profile.isAtEdge()
                || SampledEngine.listsTables(request.model(), StudySize.atRatio(cases, profile.best()))
                || cases * Math.min(1, profile.best()) < LEAST_ROUGH_GROUP) {
            return Optional.empty();
        }
        if (request.settings().count() == EngineSettings.TableCount.AUTOMATIC
                && few.sizeError(StudySize.atRatio(cases, profile.best())) <= NEGLIGIBLE_ERROR * cases) {
            sampling = few.sampling;
            engine = few.engine;
            known.clear();
            known.putAll(few.known);
            return Optional.of(rough.atBestRatio(profile));
        }
        TargetSearch full = new TargetSearch(request, this::attainment, cases * 2 / (1 + 1 / profile.best()));
        return Optional.of(full.atBestRatio(profile.scaled((double) full.casesAt(profile.best()) / cases)));
    }

    private TargetSearch search() {
        if (search == null) {
            search = new TargetSearch(request, this::attainment, guess);
        }
        return search;
    }

    /**
     * The study with the highest expected utility. No interval earns more than a coverage of 1, so 1 less the loss for the
     * subjects bounds the utility of every larger study.
     */
    private StudySize mostUseful(SizePath path) {
        long best = PeakSearch.best(
                path.most(),
                size -> achieved(path.at(size)).value(),
                size -> 1 - target().losses().perSubject() * path.at(size).total());
        if (best == path.most()) {
            throw new UnattainableException("The expected utility is still rising at the limit of "
                    + Prose.whole(OddsRatioFamily.LIMIT) + " subjects in a group. Try a larger --subject-loss.");
        }
        return path.at(best);
    }

    /**
     * The standard error of a size that was found from sampled tables. It is the criterion's standard error over its slope.
     * For the utility, whose peak is sought, it is the slope's standard error over the curvature.
     */
    private double sizeError(StudySize sizes) {
        SizePath path = request.pathThrough(sizes);
        long size = path.positionOf(sizes);
        if (size == 0 || achieved(sizes).batches().isEmpty()) {
            return 0;
        }
        long step = Math.max(1, size / 6);
        BatchedValue below = achieved(path.at(size - step));
        BatchedValue above = achieved(path.at(size + step));
        double error = target().criterion() == IntervalCriterion.UTILITY
                ? above.minus(below).standardError()
                        / 2
                        / (above.value() + below.value() - 2 * achieved(sizes).value())
                : 2 * achieved(sizes).standardError() / (above.value() - below.value());
        return Double.isFinite(error) ? Math.abs(error) * step : (double) size;
    }

    private double attainment(StudySize sizes) {
        IntervalCriterion criterion = target().criterion();
        if (criterion == IntervalCriterion.MLC || criterion == IntervalCriterion.MCC) {
            // Both median criteria hold exactly when the length is met at least half of the time, and that chance is
            // quicker to compute than a median.
            IntervalTarget half = target().assurance(target().length().orElseThrow(), OptionalDouble.of(0.5 - 1e-12));
            return half.attainment(engine().achieved(half, sizes).value());
        }
        return target().attainment(achieved(sizes).value());
    }

    private BatchedValue achieved(StudySize sizes) {
        return known.computeIfAbsent(
                sizes,
                unused -> request.engine() == EngineChoice.FORMULA
                        ? BatchedValue.exact(formula().length(sizes))
                        : engine().achieved(target(), sizes));
    }

    private TableEngine engine() {
        if (engine == null) {

            long rough = Math.round(guess);
            StudySize typical = request.givenSizes()
                    .orElseGet(() -> request.pathOrEqualGroups().at(rough));
            engine = request.engine() == EngineChoice.SIMULATION
                    ? SimulationEngine.drawTables(
                            request.model(), sampling, request.settings().draws(), context)
                    : exactEngine(request.model(), sampling, typical, limit, context);
        }
        return engine;
    }

    private LargeSampleLength formula() {
        if (formula == null) {
            formula = new LargeSampleLength(request.model(), target());
        }
        return formula;
    }

    private IntervalTarget target() {
        return request.target();
    }
}
