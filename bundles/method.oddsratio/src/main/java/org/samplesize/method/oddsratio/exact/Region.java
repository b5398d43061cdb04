package org.samplesize.method.oddsratio.exact;

import java.util.IntSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The most probable tables that together have some probability. Tables that tie with the least probable of them all belong. */
final class Region {
    final Margin cases;
    final Margin controls;

    /** A table belongs if minus the sum of its two atoms' log chances is at most this. */
    final double edge;

    Region(Margin cases, Margin controls, double probability) {
        this.cases = cases;
        this.controls = controls;
        double commonest = -StatUtils.max(cases.logChances) - StatUtils.max(controls.logChances);
        ByChance caseOrder = new ByChance(cases);
        ByChance controlOrder = new ByChance(controls);
        DoubleUnaryOperator within = limit -> caseOrder.probabilityFrom(-limit, controlOrder);
        edge = Surface.leastWith(probability, within, commonest - 1, commonest + 100) + 1e-9;
    }

    Axis.Span caseAtoms() {
        return atoms(cases, controls);
    }

    Axis.Span controlAtoms() {
        return atoms(controls, cases);
    }

    /** From the first to the last of a margin's atoms that belong beside the other margin's likeliest, and one more each way. */
    private Axis.Span atoms(Margin margin, Margin other) {
        double least = -edge - StatUtils.max(other.logChances);
        IntSummaryStatistics atoms = IntStream.range(0, margin.size())
                .filter(atom -> margin.logChances[atom] >= least)
                .summaryStatistics();
        return new Axis.Span(Math.max(0, atoms.getMin() - 1), Math.min(margin.size() - 1, atoms.getMax() + 1));
    }
}
