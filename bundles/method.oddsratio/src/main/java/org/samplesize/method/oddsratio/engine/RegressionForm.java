package org.samplesize.method.oddsratio.engine;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.samplesize.api.input.Choice;

/** The paper's three curves of a length against the size n (section 3.5). */
public enum RegressionForm implements Choice {
    INVERSE_SQUARE("1 / length^2 = e1 + e2 n"),
    ROOT("length = e / sqrt(n)"),
    LOG_LOG("log length = mu - lambda log n");

    private final String help;

    RegressionForm(String help) {
        this.help = help;
    }

    @Override
    public String label() {
        return switch (this) {
            case INVERSE_SQUARE -> "inverse square";
            case ROOT -> "square root";
            case LOG_LOG -> "log-log";
        };
    }

    @Override
    public String help() {
        return help;
    }

    /** The least-squares curve, as a length for each size. */
    DoubleUnaryOperator fit(double[] sizes, double[] lengths) {
        SimpleRegression line = new SimpleRegression(/* includeIntercept= */ this != ROOT);
        for (int i = 0; i < sizes.length; i++) {
            double y = switch (this) {
                case INVERSE_SQUARE -> 1 / (lengths[i] * lengths[i]);
                case ROOT -> lengths[i];
                case LOG_LOG -> Math.log(lengths[i]);
            };
            line.addData(abscissa(sizes[i]), y);
        }
        return size -> {
            double y = line.predict(abscissa(size));
            return switch (this) {
                case INVERSE_SQUARE -> 1 / Math.sqrt(Math.max(y, Double.MIN_NORMAL));
                case ROOT -> y;
                case LOG_LOG -> Math.exp(y);
            };
        };
    }

    private double abscissa(double size) {
        return switch (this) {
            case INVERSE_SQUARE -> size;
            case ROOT -> 1 / Math.sqrt(size);
            case LOG_LOG -> Math.log(size);
        };
    }
}
