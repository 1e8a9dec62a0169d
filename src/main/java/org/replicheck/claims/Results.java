package org.replicheck.claims;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run found.
 *
 * @param findings one for each claim that was run, in book order
 * @param problems faults that belong to no claim, such as a check with an unknown id
 */
public record Results(Book book, Run run, List<Finding> findings, List<String> problems) {
    /**
     * How the run was made.
     *
     * @param commit null outside a git checkout
     */
    public record Run(
            long seed,
            int tries,
            String java,
            double seconds,
            @Nullable String commit) {}

    /** Whether every recorded verdict was reproduced. */
    public boolean isGreen() {
        return problems.isEmpty() && findings.stream().allMatch(Finding::reproduced);
    }
}
