package org.samplesize.method.oddsratio;

import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.GroupSearch;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.method.oddsratio.engine.FittedCurve;
import org.samplesize.method.oddsratio.engine.SimulationEngine;
import org.samplesize.method.oddsratio.engine.TableDraws;
import org.samplesize.method.oddsratio.engine.TableEngine;
import org.samplesize.method.oddsratio.model.IntervalTarget;

/**
 * Finds or judges a size by the paper's regression engine, which fits a curve to simulations at many sizes. A small pilot
 * simulation says around which size to place them.
 */
final class RegressionSolver {
    /** How often the simulations may be placed afresh, if the answer falls outside their sizes. */
    private static final int MOST_ROUNDS = 4;

    /** The tables of the pilot simulation, and the posterior draws for each. */
    private static final int PILOT = 1000;

    private final IntervalRequest request;
    private final Context context;
    private final IntervalTarget target;

    RegressionSolver(IntervalRequest request, Context context) {
        this.request = request;
        this.context = context;
        target = request.target();
    }

    SizedStudy plan() {
        Optional<StudySize> given = request.givenSizes();
        if (given.isPresent()) {
            return plan(
                    given.get(),
                    fit(
                            SizePath.through(given.get(), OddsRatioFamily.LIMIT),
                            given.get().cases()),
                    OptionalDouble.empty());
        }
        SizePath path = request.path().orElseThrow();
        long centre = pilot(path);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            FittedCurve curve = fit(path, centre);
            long found = SizeSearch.between(curve.least(), curve.most())
                    .startingAt((double) centre)
                    .withTeeth(size -> Teeth.NONE)
                    .lasting(size -> target.attainment(curve.at(size).value()))
                    .map(LastingSize::size)
                    .orElse(curve.most() + 1);
            if (found <= curve.most() && (found > curve.least() || found == 1)) {
                long step = Math.max(1, found / 6);
                long below = Math.max(curve.least(), found - step);
                long above = Math.min(curve.most(), found + step);
                double slope =
                        Math.abs(curve.at(above).value() - curve.at(below).value()) / (above - below);
                double error = slope > 0 ? curve.at(found).standardError() / slope : (double) found;
                return plan(path.at(found), curve, OptionalDouble.of(error));
            }
            centre = found;
        }
        throw new UnattainableException("The fitted curve does not cross the target among the sizes simulated. Raise"
                + " --tables, or use --engine exact.");
    }

    private SizedStudy plan(StudySize sizes, FittedCurve curve, OptionalDouble sizeError) {
        return new SizedStudy(
                request.sized(sizes),
                curve.at(request.solvedSize(sizes)),
                sizeError,
                FittedCurve.POINTS * request.settings().sampling().tables(),
                /* priorMeets= */ false,
                Optional.of(curve));
    }

    private long pilot(SizePath path) {
        TableEngine engine = SimulationEngine.drawTables(
                request.model(),
                new TableDraws(PILOT, request.settings().sampling().seed()),
                PILOT,
                context);
        return SizeSearch.between(1, path.most())
                .startingAt(request.roughCases())
                .smallest(size ->
                        target.attainment(engine.achieved(target, path.at(size)).value()))
                .orElseThrow(() -> GroupSearch.pastLimit(OddsRatioFamily.LIMIT))
                .size();
    }

    private FittedCurve fit(SizePath path, long centre) {
        TableDraws sampling = request.settings().sampling();
        int draws = request.settings().draws();
        return FittedCurve.simulate(centre, path.most(), request.settings().form(), (size, point) -> {
            TableDraws own = new TableDraws(sampling.tables(), sampling.derivedSeed(2 * (point + 1)));
            return SimulationEngine.drawTables(request.model(), own, draws, context)
                    .achieved(target, path.at(size));
        });
    }
}
