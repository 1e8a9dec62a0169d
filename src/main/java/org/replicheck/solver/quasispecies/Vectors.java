package org.replicheck.solver.quasispecies;

/** Operations on plain arrays, which here may have millions of entries. */
final class Vectors {
    /** Below this size, entries have lost digits to underflow and no relative accuracy is asked of them. */
    static final double NEGLIGIBLE = 1e-290;

    private static final int BLOCK = 64;

    private Vectors() {}

    /** Summed in halves: a running sum of a million equal terms loses five digits. */
    static double dot(double[] x, double[] y) {
        return dot(x, y, 0, x.length);
    }

    private static double dot(double[] x, double[] y, int from, int to) {
        if (to - from > BLOCK) {
            int middle = (from + to) >>> 1;
            return dot(x, y, from, middle) + dot(x, y, middle, to);
        }
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** With Kahan's compensation. */
    static double sum(double[] x) {
        double sum = 0;
        double lost = 0;
        for (double entry : x) {
            double term = entry - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Divides in place, and returns its argument. */
    static double[] divide(double[] x, double divisor) {
        for (int i = 0; i < x.length; i++) {
            x[i] /= divisor;
        }
        return x;
    }

    /** Scales in place to sum 1, and returns its argument. */
    static double[] toFrequencies(double[] x) {
        return divide(x, sum(x));
    }

    static void addMultiple(double[] target, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            target[i] += factor * x[i];
        }
    }

    /** Adds the reversed vector in place. */
    static void addMirrorImage(double[] x) {
        for (int i = 0, j = x.length - 1; i <= j; i++, j--) {
            x[i] += x[j];
            x[j] = x[i];
        }
    }

    /** The first, if there are several. */
    static int indexOfLargest(double[] x) {
        int largest = 0;
        for (int i = 1; i < x.length; i++) {
            if (x[i] > x[largest]) {
                largest = i;
            }
        }
        return largest;
    }

    static double relativeChange(double before, double after) {
        return Math.abs(after - before) / Math.max(after, NEGLIGIBLE);
    }

    static double relativeChange(double[] before, double[] after) {
        double change = 0;
        for (int i = 0; i < before.length; i++) {
            change = Math.max(change, relativeChange(before[i], after[i]));
        }
        return change;
    }
}
