package org.samplesize.method.hierarchical.model;

import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Shapes;

/** What is believed about the clusters' rates before the study. */
public sealed interface RatePrior {
    /** The beta distribution of a cluster's rate, with any unknown shapes at their means. */
    Shapes typical(int cluster);

    /** The least shape among the prior's beta and gamma distributions. */
    default double smallestShape() {
        return Math.min(
                Math.min(typical(0).a(), typical(0).b()),
                Math.min(typical(1).a(), typical(1).b()));
    }

    /** Every rate comes from one known beta distribution. */
    record TwoStage(Shapes shapes) implements RatePrior {
        @Override
        public Shapes typical(int cluster) {
            return shapes;
        }
    }

    /** Every rate comes from one beta distribution, whose shapes the study also learns about. */
    record ThreeStage(Hyperprior hyperprior) implements RatePrior {
        @Override
        public Shapes typical(int cluster) {
            return hyperprior.means();
        }

        @Override
        public double smallestShape() {
            return Math.min(RatePrior.super.smallestShape(), Math.min(hyperprior.shapeOfA(), hyperprior.shapeOfB()));
        }
    }

    /** Two clusters, each with a beta prior of its own. */
    record Pair(Shapes first, Shapes second) implements RatePrior {
        @Override
        public Shapes typical(int cluster) {
            return cluster == 0 ? first : second;
        }
    }
}
