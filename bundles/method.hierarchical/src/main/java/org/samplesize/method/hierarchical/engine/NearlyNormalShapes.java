package org.samplesize.method.hierarchical.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.ShapePosterior;
import org.samplesize.core.posterior.Shapes;

/**
 * A posterior of the shapes that is nearly normal in u = log(a / b) and v = log(a + b), as a few Gauss-Hermite nodes. They are
 * laid by the curvature at the peak, and weighted by the exact density.
 *
 * @param uu with uv and vv, minus the second derivatives of the log density
 */
record NearlyNormalShapes(DoubleBinaryOperator logDensity, double u, double v, double uu, double uv, double vv) {

    static final List<Order> ORDERS = List.of(
            new Order(List.of(-1.7320508075688772, 0.0, 1.7320508075688772), List.of(1.0, 4.0, 1.0), 0.5, 0.25),
            new Order(
                    List.of(-2.8569700138728056, -1.355626179974266, 0.0, 1.355626179974266, 2.8569700138728056),
                    List.of(
                            0.011257411327721,
                            0.222075922005613,
                            0.533333333333333,
                            0.222075922005613,
                            0.011257411327721),
                    4,
                    0.45));

    /**
     * A Gauss-Hermite rule for a standard normal, and the limits within which it places a quantile to a few parts in a
     * thousand.
     *
     * @param mostStray how far the log density may stray from a normal one at the nodes
     * @param mostBetween the share of the target's variance that may come from the shapes
     */
    record Order(List<Double> places, List<Double> weights, double mostStray, double mostBetween) {}

    /**
     * Finds the posterior's peak by Newton's method on finite differences. The result is empty if that does not converge
     * quickly.
     */
    static Optional<NearlyNormalShapes> of(Hyperprior prior, ClusterCounts counts) {
        DoubleBinaryOperator f = prior.logPosterior(counts);
        double u = Math.log(prior.means().a() / prior.means().b());
        double v = Math.log(prior.means().a() + prior.means().b());
        double h = 0.01;
        for (int turn = 0; turn < 12; turn++) {
            double here = f.applyAsDouble(u, v);
            double[] along = {
                f.applyAsDouble(u + h, v),
                f.applyAsDouble(u - h, v),
                f.applyAsDouble(u, v + h),
                f.applyAsDouble(u, v - h)
            };
            double uu = (2 * here - along[0] - along[1]) / (h * h);
            double vv = (2 * here - along[2] - along[3]) / (h * h);
            double uv = (along[0] + along[2] - here - f.applyAsDouble(u + h, v + h)) / (h * h);
            double slopeU = (along[0] - along[1]) / (2 * h);
            double slopeV = (along[2] - along[3]) / (2 * h);
            boolean isConcave = uu > 0 && uu * vv > uv * uv;
            double du = isConcave ? (vv * slopeU - uv * slopeV) / (uu * vv - uv * uv) : slopeU / Math.abs(uu);
            double dv = isConcave ? (uu * slopeV - uv * slopeU) / (uu * vv - uv * uv) : 0;
            double shrink = Math.max(1, 2 * Math.max(Math.abs(du), Math.abs(dv)));
            u += du / shrink;
            v += dv / shrink;
            if (isConcave && du * slopeU + dv * slopeV < 0.05) {
                return Optional.of(new NearlyNormalShapes(f, u, v, uu, uv, vv));
            } else if (!Double.isFinite(u + v)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The nodes of this rule, or empty if the posterior is too far from normal for it. */
    Optional<List<ShapePosterior.Node>> nodes(Order order) {
        double peak = logDensity.applyAsDouble(u, v);
        List<ShapePosterior.Node> nodes = new ArrayList<>();
        double total = 0;
        for (int i = 0; i < order.places().size(); i++) {
            for (int j = 0; j < order.places().size(); j++) {
                double x = order.places().get(i);
                double y = order.places().get(j);
                double dv = y / Math.sqrt(vv - uv * uv / uu);
                double du = x / Math.sqrt(uu) - uv / uu * dv;
                double stray = logDensity.applyAsDouble(u + du, v + dv) - peak + (x * x + y * y) / 2;
                if (!(Math.abs(stray) < order.mostStray())) {
                    return Optional.empty();
                }
                double weight = order.weights().get(i) * order.weights().get(j) * Math.exp(stray);
                nodes.add(new ShapePosterior.Node(Shapes.at(u + du, v + dv), weight));
                total += weight;
            }
        }
        for (int m = 0; m < nodes.size(); m++) {
            nodes.set(
                    m,
                    new ShapePosterior.Node(nodes.get(m).shapes(), nodes.get(m).weight() / total));
        }
        return Optional.of(nodes);
    }
}
