package org.samplesize.method.matched.power;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** One of all the ways in which a set can fall, for sums by brute force. The case is the first member. */
record EverySet(double chance, List<Integer> members) {
    static List<EverySet> of(SetDistribution population) {
        List<EverySet> sets = IntStream.range(0, population.levels())
                .mapToObj(level -> new EverySet(population.caseShare(level), List.of(level)))
                .toList();
        for (int control = 0; control < population.controls(); control++) {
            sets = sets.stream()
                    .flatMap(set -> IntStream.range(0, population.levels())
                            .mapToObj(level -> new EverySet(
                                    set.chance * set.next(level, population),
                                    Stream.concat(set.members.stream(), Stream.of(level))
                                            .toList())))
                    .toList();
        }
        return sets;
    }

    /** The Dirichlet-multinomial: a level's shape, K s plus its members so far, over the sum of the shapes. */
    private double next(int level, SetDistribution population) {
        double first = population.controlShare(level, members.get(0));
        long alike = members.stream().skip(1).filter(other -> other == level).count();
        return (first + population.rho() * alike) / (1 + population.rho() * (members.size() - 1));
    }

    RealVector score(double[][] codes) {
        return new ArrayRealVector(codes[members.get(0)]).subtract(mean(codes, level -> 1));
    }

    /** The covariance of the code of a member drawn in proportion to the weight of its level. */
    RealMatrix covariance(double[][] codes, IntToDoubleFunction weight) {
        RealMatrix sum = MatrixUtils.createRealMatrix(codes[0].length, codes[0].length);
        for (int level : members) {
            RealVector gap = new ArrayRealVector(codes[level]).subtract(mean(codes, weight));
            sum = sum.add(gap.outerProduct(gap).scalarMultiply(share(level, weight)));
        }
        return sum;
    }

    private RealVector mean(double[][] codes, IntToDoubleFunction weight) {
        return members.stream()
                .map(level -> new ArrayRealVector(codes[level]).mapMultiply(share(level, weight)))
                .reduce(RealVector::add)
                .orElseThrow();
    }

    private double share(int level, IntToDoubleFunction weight) {
        return weight.applyAsDouble(level)
                / members.stream().mapToDouble(weight::applyAsDouble).sum();
    }
}
