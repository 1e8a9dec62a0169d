package org.replicheck.solver.adaptation;

import java.util.Arrays;

/**
 * The continuous knapsack problem: cover a need as cheaply as possible from items that may be taken in part. Only the
 * price of the last item taken matters, so it is found by selection, in linear time on average, and not by a full sort.
 */
final class Knapsack {
    private static final double TIE = 1e-9;

    /** Prices are scaled to about 1, so below this they are rounding errors of zero. */
    private static final double NO_PRICE = 1e-13;

    private final int[] items;
    private final double[] prices;
    private final double[] sizes;
    private int count;

    /** Receives the fraction of an item that was taken. */
    @FunctionalInterface
    interface Taker {
        void take(int item, double fraction);
    }

    Knapsack(int capacity) {
        items = new int[capacity];
        prices = new double[capacity];
        sizes = new double[capacity];
    }

    void clear() {
        count = 0;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /**
     * Adds an item of positive size at a price per unit of size, which must not be negative. The order of the offers is
     * that of {@link Ties}.
     */
    void offer(int item, double price, double size) {
        items[count] = item;
        prices[count] = price;
        sizes[count] = size;
        count++;
    }

    /** Takes the cheapest items until a positive need is covered or none is left, and returns the last one taken. */
    int cover(double need, Ties ties, Taker taker) {
        double marginal = marginalPrice(need);
        double lowestTie = marginal * (1 - TIE) - NO_PRICE;
        double highestTie = marginal * (1 + TIE) + NO_PRICE;
        double left = need;
        double tiedSize = 0;
        for (int k = 0; k < count; k++) {
            if (prices[k] < lowestTie) {
                taker.take(items[k], 1);
                left -= sizes[k];
            } else if (prices[k] <= highestTie) {
                tiedSize += sizes[k];
            }
        }
        double share = Math.min(1, left / tiedSize);
        int last = -1;
        for (int place = 0; place < count; place++) {
            int k = ties == Ties.LAST ? count - 1 - place : place;
            if (prices[k] >= lowestTie && prices[k] <= highestTie) {
                double fraction = ties == Ties.SHARED ? share : Math.min(1, left / sizes[k]);
                last = items[k];
                taker.take(last, fraction);
                left -= sizes[k];
                if (ties != Ties.SHARED && left <= 0) {
                    break;
                }
            }
        }
        return last;
    }

    /**
     * The least price up to which the items cover the need; the highest price if all together fall short. A processor
     * cannot predict comparisons of prices, so they are done by arithmetic on the bits, which have the same order.
     */
    private double marginalPrice(double need) {
        long[] price = new long[count];
        for (int k = 0; k < count; k++) {
            price[k] = Double.doubleToRawLongBits(Math.abs(prices[k]));
        }
        double[] size = Arrays.copyOf(sizes, count);
        double left = need;
        int remaining = count;
        while (true) {
            long pivot = price[remaining / 2];
            double below = 0;
            double at = 0;
            for (int k = 0; k < remaining; k++) {
                below += sizeIfLess(size[k], price[k], pivot);
                if (price[k] == pivot) {
                    at += size[k];
                }
            }
            boolean cheaper = below >= left;
            if (!cheaper) {
                left -= below + at;
                if (left <= 0) {
                    return Double.longBitsToDouble(pivot);
                }
            }
            long side = cheaper ? 1 : -1;
            int kept = 0;
            for (int k = 0; k < remaining; k++) {
                long own = price[k];
                price[kept] = own;
                size[kept] = size[k];
                kept += (int) isLess(side * own, side * pivot);
            }
            if (kept == 0) {
                return Double.longBitsToDouble(pivot);
            }
            remaining = kept;
        }
    }

    private static double sizeIfLess(double size, long price, long pivot) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(size) & -isLess(price, pivot));
    }

    /** 1 or 0, for two numbers of one sign. */
    private static long isLess(long first, long second) {
        return (first - second) >>> 63;
    }
}
