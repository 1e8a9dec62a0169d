package org.replicheck.solver.adaptation;

import java.util.Arrays;

/**
 * A species that the hosts catalyse and that gives nothing back: a row p of the matrix, with a column of zeros. It
 * takes no part in adaptation.
 */
public final class Parasite {
    private final double[] coefficients;

    private Parasite(double[] coefficients) {
        this.coefficients = coefficients;
    }

    /** The parasite with one coefficient for each host species. */
    public static Parasite of(double... coefficients) {
        if (coefficients.length == 0 || !Arrays.stream(coefficients).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "a parasite needs a finite coefficient for each host, not " + Arrays.toString(coefficients));
        }
        return new Parasite(coefficients.clone());
    }

    /**
     * (p, u) − f at the hosts' equilibrium. Time averages in a permanent system equal the equilibrium, so the parasite
     * dies out of such a system if this is negative and takes over if it is positive.
     */
    public double invasionRate(Equilibrium hosts) {
        requireHosts(hosts.size());
        return Dense.dot(coefficients, hosts.shares()) - hosts.meanFitness();
    }

    /** The invasion rate in the bi-hypercycle, Σ pⱼuⱼ(Au)ⱼ − f². It decides only if the equilibrium is stable. */
    public double biInvasionRate(Equilibrium hosts) {
        return hosts.meanFitness() * invasionRate(hosts);
    }

    /** The matrix of the hosts, followed by the parasites in the order given. */
    public static double[][] infect(double[][] hosts, Parasite... parasites) {
        int n = hosts.length;
        double[][] rows = Arrays.copyOf(Dense.checkedCopy(hosts), n + parasites.length);
        for (int k = 0; k < parasites.length; k++) {
            parasites[k].requireHosts(n);
            rows[n + k] = parasites[k].coefficients;
        }
        return Arrays.stream(rows).map(row -> Arrays.copyOf(row, rows.length)).toArray(double[][]::new);
    }

    private void requireHosts(int count) {
        if (count != coefficients.length) {
            throw new IllegalArgumentException(
                    "the parasite has " + coefficients.length + " coefficients, but there are " + count + " hosts");
        }
    }
}
