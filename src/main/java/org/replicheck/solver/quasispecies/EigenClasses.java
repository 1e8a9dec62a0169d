package org.replicheck.solver.quasispecies;

import java.util.Arrays;
import org.replicheck.solver.numerics.ComputationException;

/**
 * The Eigen model on Hamming classes: RWp = λp, where R holds the probabilities of passing between classes.
 *
 * <p>RW is so far from normal that a dense eigen-solver gets the leading digit wrong by N = 500. The eigenvalue
 * therefore comes from the symmetric form, with entries √(w_i r_ij r_ji w_j), and the frequencies from inverse
 * iteration on RW itself, which only adds positive terms. Time is O(N·K²), where K is the largest number of
 * simultaneous errors whose probability does not underflow.
 */
final class EigenClasses implements LeadingEigenpair {
    static final int LONGEST = 20_000;

    /** Admits every probability up to N = 2000. */
    private static final double MOST_WORK = 8e9;

    /** Puts the shift above the eigenvalue, whose relative error is several times smaller. */
    private static final double CLEARANCE = 1e-13;

    /** Entries of the symmetric form below this share of the largest cannot change a digit of its eigenvalue. */
    private static final double INSIGNIFICANT = 1e-40;

    private final Landscape landscape;
    private final int n;
    private final double q;
    private final double highest;
    private final int width;

    /** Row j is the law of the offspring's class for a parent of class j: the transpose of R. */
    private final BandMatrix offspring;

    /** The same for sequences one site shorter. */
    private final BandMatrix shorter;

    private final double[] roots;
    private final Lanczos lanczos;

    EigenClasses(Landscape landscape, double q) {
        this.landscape = landscape;
        this.q = q;
        n = landscape.length();
        highest = landscape.highest();
        width = Binomial.of(n, q).most();
        if ((double) n * width * width > MOST_WORK) {
            throw new ComputationException("the Eigen model with " + n + " sites is too large at the probability " + q
                    + "; beyond 2000 sites only small probabilities can be solved");
        }
        shorter = offspringLaws(n - 1);
        offspring = new BandMatrix(n + 1, width, this::withOneMoreSite);
        roots = new double[n + 1];
        Arrays.setAll(roots, k -> Math.sqrt(landscape.at(k) / highest));
        lanczos = new Lanczos(n + 1, symmetricForm()::multiply, landscape.isMirrored());
    }

    /** An offspring's ones are the parent's zeros that flip and the parent's ones that do not. */
    private BandMatrix offspringLaws(int sites) {
        double[][] laws = new double[sites + 1][];
        for (int j = 0; 2 * j <= sites; j++) {
            double[] law = Binomial.of(sites - j, q).plusFailuresOf(Binomial.of(j, q));
            laws[j] = Arrays.copyOfRange(law, Math.max(0, j - width), Math.min(sites, j + width) + 1);
        }
        // Exchanging zeros and ones gives the other half.
        return new BandMatrix(
                sites + 1,
                width,
                (j, i) -> 2 * j <= sites
                        ? laws[j][i - Math.max(0, j - width)]
                        : laws[sites - j][sites - i - Math.max(0, sites - j - width)]);
    }

    /** The added site is a zero in every parent but that of class N. */
    private double withOneMoreSite(int parent, int child) {
        return parent < n
                ? (1 - q) * shorterAt(parent, child) + q * shorterAt(parent, child - 1)
                : q * shorterAt(n - 1, child) + (1 - q) * shorterAt(n - 1, child - 1);
    }

    private double shorterAt(int parent, int child) {
        return child < 0 || child >= n || Math.abs(child - parent) > width ? 0 : shorter.get(parent, child);
    }

    private static double symmetrised(BandMatrix laws, int i, int j) {
        return Math.sqrt(laws.get(i, j)) * Math.sqrt(laws.get(j, i));
    }

    /** Trimmed to its significant entries: that narrows the band, and spares the products from slow underflows. */
    private BandMatrix symmetricForm() {
        BandMatrix full = new BandMatrix(n + 1, width, (i, j) -> roots[i] * roots[j] * symmetrised(offspring, i, j));
        double largest = 0;
        double[] largestAtDistance = new double[width + 1];
        for (int i = 0; i <= n; i++) {
            for (int distance = 0; distance <= Math.min(width, n - i); distance++) {
                largestAtDistance[distance] = Math.max(largestAtDistance[distance], full.get(i, i + distance));
                largest = Math.max(largest, largestAtDistance[distance]);
            }
        }
        double least = INSIGNIFICANT * largest;
        int trimmed = width;
        while (largestAtDistance[trimmed] < least) {
            trimmed--;
        }
        return new BandMatrix(n + 1, trimmed, (i, j) -> full.get(i, j) < least ? 0 : full.get(i, j));
    }

    @Override
    public double value() {
        return highest * lanczos.value();
    }

    /** Differentiating one site leaves differences across that site, mixed by mutation at the other N − 1. */
    @Override
    public double slope() {
        double[] z = lanczos.vector();
        double[] differences = new double[n];
        Arrays.setAll(
                differences, k -> Math.sqrt(k + 1.0) * roots[k + 1] * z[k + 1] - Math.sqrt(n - k) * roots[k] * z[k]);
        double[] mixed = new double[n];
        new BandMatrix(n, width, (i, j) -> symmetrised(shorter, i, j)).multiply(differences, mixed);
        return 0 - highest * Vectors.dot(differences, mixed);
    }

    @Override
    public double[] distribution() {
        lanczos.requireIsolated(Math.min(landscape.secondHighest() / highest, Math.abs(1 - 2 * q)), 1);
        double scale = highest * lanczos.value();
        BandMatrix growth = new BandMatrix(n + 1, width, (i, j) -> offspring.get(j, i) * (landscape.at(j) / scale));
        double[] start = new double[n + 1];
        int ancestors = Vectors.indexOfLargest(lanczos.vector());
        start[ancestors] = 1;
        double[] p = growth.resolvent(1 + CLEARANCE)
                .orElseThrow(LeadingEigenpair::unresolved)
                .leadingVector(start, landscape.isMirrored());
        if (p[ancestors] < Vectors.NEGLIGIBLE) {
            throw new ComputationException("the population descends from class " + ancestors
                    + ", whose frequency is too small for double precision");
        }
        return p;
    }
}
