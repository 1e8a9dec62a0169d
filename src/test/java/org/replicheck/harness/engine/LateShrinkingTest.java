package org.replicheck.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.replicheck.claims.evidence.CheckResult;
import org.replicheck.claims.evidence.Outcome;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Conclusions;

/** On a loaded machine, shrinking may outlast its property. */
class LateShrinkingTest {
    private static final String TIME_LIMIT = "jqwik.shrinking.bounded.seconds";

    static class Slow {
        @Property(edgeCases = EdgeCasesMode.NONE)
        @AsPrinted("1.1-sample")
        void shrinksSlowly(@ForAll @Size(5) List<Integer> numbers) throws InterruptedException {
            Thread.sleep(150);
            Trial.current().notebook().confirm("the numbers were drawn");
            Conclusions.assertThat(numbers.stream().distinct().count()).isLessThan(3);
        }

        @Test
        @AsPrinted("1.1-sample")
        void comesNext() throws InterruptedException {
            Thread.sleep(200);
            Conclusions.assertThat(1 + 1).isEqualTo(2);
        }
    }

    @Test
    void theNextCheckIsNotDisturbed() {
        Logger warnings = Logger.getLogger("net.jqwik.engine.properties.shrinking");
        warnings.setLevel(Level.OFF);
        System.setProperty(TIME_LIMIT, "0");
        try {
            assertThat(run("shrinksSlowly").outcome()).isEqualTo(Outcome.FALSIFIED);
        } finally {
            System.clearProperty(TIME_LIMIT);
            warnings.setLevel(null);
        }
        assertThat(run("comesNext").observations().hypotheses()).isEmpty();
    }

    private static CheckResult run(String name) {
        return CheckRunner.run(FixtureChecks.of(Slow.class, name), Sampling.DEFAULT)
                .get(0);
    }
}
