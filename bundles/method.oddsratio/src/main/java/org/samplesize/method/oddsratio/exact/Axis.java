package org.samplesize.method.oddsratio.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.samplesize.core.posterior.BetaBinomial;

/**
 * The counts of one group at which posteriors are computed, and the weights that interpolate from these nodes to each
 * of a {@link Margin}'s atoms. Nodes are even in the posterior log odds, in which summaries are very smooth. Commons
 * Math's splines are cubic and fit one set of values at a time; these weights are of degree 7 and serve every row.
 */
final class Axis {
    private static final int STENCIL = 8;
    private static final int FEWEST_NODES = 12;

    /** With a posterior cell below this, summaries change too fast to interpolate: the count is its own node. */
    private static final double SMOOTH_CELL = 5;

    /** The denominators of Lagrange's weights on even nodes, (-1)^(7-j) j! (7-j)!. */
    private static final double[] DENOMINATORS = {-5040, 720, -240, 144, -144, 240, -720, 5040};

    final Margin margin;
    final double[] nodes;

    /**
     * The atoms at which to look for turning points. They are about as dense as the nodes, and include both ends and their
     * neighbours.
     */
    final int[] probes;

    private final int[] firstNode;
    private final int[] widths;
    private final double[] weights;

    /** The atoms, or the nodes, from {@code first} to {@code last}, with both included. */
    record Span(int first, int last) {
        boolean holds(int index) {
            return index >= first && index <= last;
        }
    }

    /**
     * The distribution supplies the group's size and the cells of the analysis prior. The spacing of the nodes is in log
     * odds.
     */
    Axis(Margin margin, BetaBinomial distribution, double spacing) {
        this.margin = margin;
        int size = margin.size();
        int from = 0;
        while (from < size && distribution.a() + margin.counts[from] < SMOOTH_CELL) {
            from++;
        }
        int to = size;
        while (to > from && distribution.b() + distribution.n() - margin.counts[to - 1] < SMOOTH_CELL) {
            to--;
        }
        double low = to > from ? Margin.logOdds(distribution, margin.counts[from]) : 0;
        double high = to > from ? Margin.logOdds(distribution, margin.counts[to - 1]) : 0;
        int inner = Math.min(to - from, Math.max(FEWEST_NODES, (int) Math.ceil((high - low) / spacing) + 1));
        nodes = new double[size - (to - from) + inner];
        firstNode = new int[size];
        widths = new int[size];
        weights = new double[size * STENCIL];
        boolean interpolates = inner < to - from;
        for (int atom = 0; atom < size; atom++) {
            if (interpolates && atom >= from && atom < to) {
                interpolate(
                        atom, from, inner, (Margin.logOdds(distribution, margin.counts[atom]) - low) / (high - low));
            } else {
                firstNode[atom] = atom < to ? atom : atom - (to - from) + inner;
                widths[atom] = 1;
                weights[atom * STENCIL] = 1;
                nodes[firstNode[atom]] = margin.counts[atom];
            }
        }
        for (int i = 0; interpolates && i < inner; i++) {
            double exposedShare = 1 / (1 + Math.exp(-low - (high - low) * i / (inner - 1)));
            nodes[from + i] =
                    exposedShare * (distribution.a() + distribution.b() + distribution.n()) - distribution.a();
        }
        probes = probes(new Span(0, size - 1));
    }

    /** The nodes from which these atoms are interpolated. */
    Span nodesOf(Span atoms) {
        return new Span(firstNode[atoms.first()], firstNode[atoms.last()] + widths[atoms.last()] - 1);
    }

    /** The value at an atom, from the values at the nodes. */
    double at(int atom, double[] values) {
        double sum = 0;
        for (int j = 0; j < widths[atom]; j++) {
            sum += weights[atom * STENCIL + j] * values[firstNode[atom] + j];
        }
        return sum;
    }

    /** The row at an atom, from the rows at the nodes. */
    double[] at(int atom, double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (int j = 0; j < widths[atom]; j++) {
            double weight = weights[atom * STENCIL + j];
            double[] row = rows[firstNode[atom] + j];
            for (int column = 0; column < sum.length; column++) {
                sum[column] += weight * row[column];
            }
        }
        return sum;
    }

    private void interpolate(int atom, int offset, int inner, double fraction) {
        double position = fraction * (inner - 1);
        int first = Math.max(0, Math.min(inner - STENCIL, (int) position - STENCIL / 2 + 1));
        firstNode[atom] = offset + first;
        widths[atom] = STENCIL;
        double left = 1;
        for (int j = 0; j < STENCIL; j++) {
            weights[atom * STENCIL + j] = left / DENOMINATORS[j];
            left *= position - first - j;
        }
        double right = 1;
        for (int j = STENCIL - 1; j >= 0; j--) {
            weights[atom * STENCIL + j] *= right;
            right *= position - first - j;
        }
    }

    /** The {@link #probes} for these atoms alone. */
    int[] probes(Span atoms) {
        IntStream atNodes = Arrays.stream(nodes)
                .mapToInt(node -> Arrays.binarySearch(margin.counts, node))
                .map(found -> found >= 0 ? found : -found - 1);
        return IntStream.concat(atNodes, IntStream.of(atoms.first(), atoms.first() + 1, atoms.last() - 1, atoms.last()))
                .filter(atoms::holds)
                .sorted()
                .distinct()
                .toArray();
    }
}
