package org.replicheck.proof.intervals;

import java.util.Arrays;
import java.util.List;

/** A quantity with its partial derivatives by the start. Arithmetic on jets differentiates as it goes. */
record Jet(Interval value, Box partials) {
    static Jet constant(Interval value, int variables) {
        return new Jet(value, Box.cube(variables, Interval.ZERO));
    }

    Jet plus(Jet other) {
        return new Jet(value.plus(other.value), partials.plus(other.partials));
    }

    Jet minus(Jet other) {
        return new Jet(value.minus(other.value), partials.minus(other.partials));
    }

    Jet times(Interval constant) {
        return new Jet(value.times(constant), partials.times(constant));
    }

    /** The coefficient of tᵏ in the product of two series that are both known up to tᵏ. */
    static Jet lastOfProduct(List<Jet> left, List<Jet> right) {
        Interval value = Interval.ZERO;
        Interval[] partials = new Interval[left.get(0).partials.size()];
        Arrays.fill(partials, Interval.ZERO);
        for (int j = 0; j < left.size(); j++) {
            Jet x = left.get(j);
            Jet y = right.get(left.size() - 1 - j);
            value = value.plus(x.value.times(y.value));
            for (int by = 0; by < partials.length; by++) {
                Interval productRule = x.partials
                        .get(by)
                        .times(y.value)
                        .plus(y.partials.get(by).times(x.value));
                partials[by] = partials[by].plus(productRule);
            }
        }
        return new Jet(value, Box.tabulate(partials.length, by -> partials[by]));
    }

    boolean isStrictlyInside(Jet other) {
        return value.isStrictlyInside(other.value) && partials.isStrictlyInside(other.partials);
    }
}
