package org.replicheck.harness.slips;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.replicheck.harness.engine.Proofs;
import org.replicheck.proof.NeedsZ3;

@NeedsZ3
class SlipsTest {
    private static List<String> slips(boolean inTerms) {
        return Slips.outcomes(
                        "org.replicheck.harness.slips.sample",
                        check -> Stream.of(check).filter(any -> Proofs.writesStatement(check.method()) == inTerms))
                .entrySet()
                .stream()
                .map(slip -> slip.getKey().method() + " " + slip.getKey().operation() + " " + slip.getValue())
                .toList();
    }

    @Test
    void onlyASlipThatLeavesATrueStatementIsStillProved() {
        assertThat(slips(true))
                .containsExactly(
                        "hasANeedlessHypothesis atLeast for above [FALSIFIED]",
                        "hasANeedlessHypothesis hypothesis dropped [FALSIFIED]",
                        "hasANeedlessHypothesis hypothesis dropped [SURVIVED]",
                        "hasANeedlessHypothesis min for max [FALSIFIED]",
                        "movesAMatrixAcross shifted by one more [SURVIVED]",
                        "movesAMatrixAcross matrix transposed [FALSIFIED, FALSIFIED]",
                        "movesAMatrixAcross transpose dropped [FALSIFIED]");
    }

    @Test
    void aLooseToleranceAndASelfComparisonLetASlipPass() {
        assertThat(slips(false))
                .containsExactly(
                        "printedSquare times [FALSIFIED]",
                        "printedThird / [SURVIVED]",
                        "printedSuccessor plus [SURVIVED]",
                        "computesAnIndexInALambda + [BROKEN]");
    }
}
