package org.replicheck.solver.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.Refusals.refuses;

import org.junit.jupiter.api.Test;

class ParasiteTest {
    private static final double[][] HOSTS = {{0, 1}, {2, 0}};

    /** Worked by hand: u = (1/3, 2/3) and f = 2/3. */
    @Test
    void invasionRatesOfTwoPartners() {
        Parasite parasite = Parasite.of(3, 0.25);
        assertThat(parasite.invasionRate(Equilibrium.of(HOSTS))).isCloseTo(0.5, within(1e-15));
        assertThat(parasite.biInvasionRate(Equilibrium.of(HOSTS))).isCloseTo(1.0 / 3, within(1e-15));
    }

    @Test
    void parasitesGiveNothingBack() {
        assertThat(Parasite.infect(HOSTS, Parasite.of(3, 4), Parasite.of(5, 6)))
                .isDeepEqualTo(new double[][] {{0, 1, 0, 0}, {2, 0, 0, 0}, {3, 4, 0, 0}, {5, 6, 0, 0}});
    }

    @Test
    void refusesBadCoefficients() {
        refuses(Parasite::of, "finite coefficient");
        refuses(() -> Parasite.of(1, Double.NaN), "[1.0, NaN]");
        refuses(() -> Parasite.of(1).invasionRate(Equilibrium.of(HOSTS)), "1 coefficients, but there are 2 hosts");
        refuses(() -> Parasite.infect(HOSTS, Parasite.of(1, 2, 3)), "3 coefficients");
    }
}
