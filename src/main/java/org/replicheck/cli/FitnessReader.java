package org.replicheck.cli;

import java.util.List;
import org.replicheck.solver.numerics.Rational;

/** Reads the fitness of each Hamming class, or of each sequence. */
final class FitnessReader {
    private FitnessReader() {}

    static double[] read(Source source) {
        List<Rational> values = ListReader.read(source).numbers();
        for (int i = 0; i < values.size(); i++) {
            if (Math.abs(Magnitudes.of(values.get(i))) > 300) {
                throw source.fault(
                        "value " + (i + 1), Numbers.brief(values.get(i)) + " is beyond the range of floating point.");
            }
        }
        return values.stream().mapToDouble(Rational::doubleValue).toArray();
    }
}
