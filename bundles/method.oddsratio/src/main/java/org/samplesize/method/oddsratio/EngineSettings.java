package org.samplesize.method.oddsratio;

import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.core.design.Options;
import org.samplesize.method.oddsratio.engine.RegressionForm;
import org.samplesize.method.oddsratio.engine.TableDraws;

/**
 * How the user asked for an interval's criterion to be computed. A setting that the engine does not use is ignored.
 *
 * @param sampling the tables to sample at first
 * @param draws the draws from each table's posterior, for the paper's simulation
 * @param form the curve that the regression engine fits to a length
 */
record EngineSettings(
        EngineChoice engine, TableCount count, TableDraws sampling, int draws, Optional<RegressionForm> form) {
    /** Who decides how many tables are sampled. */
    enum TableCount {
        /** Nobody: this engine and design sample no tables. */
        NONE,
        /** The program, which may take more for precision or fewer for speed. */
        AUTOMATIC,
        /** The user, with {@code --tables}. */
        GIVEN
    }

    static EngineSettings read(Inputs inputs) {
        TableCount count = TableCount.NONE;
        if (inputs.find(OddsRatioOptions.TABLES).isPresent()) {
            count = inputs.isGiven(OddsRatioOptions.TABLES) ? TableCount.GIVEN : TableCount.AUTOMATIC;
        }
        return new EngineSettings(
                inputs.get(OddsRatioOptions.ENGINE),
                count,
                new TableDraws((int) orDefault(OddsRatioOptions.TABLES, inputs), orDefault(Options.SEED, inputs)),
                (int) orDefault(OddsRatioOptions.DRAWS, inputs),
                inputs.find(OddsRatioOptions.FORM));
    }

    EngineSettings byExactEngine() {
        return new EngineSettings(EngineChoice.EXACT, count, sampling, draws, form);
    }

    /** The option's value, or its default where it does not apply: the exact engine may sample to check the formula. */
    private static long orDefault(Parameter<Long> option, Inputs inputs) {
        return inputs.find(option).or(option::defaultValue).orElseThrow();
    }
}
