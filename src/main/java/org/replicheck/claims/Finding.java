package org.replicheck.claims;

import java.util.List;

/**
 * A claim with the evidence of one run.
 *
 * @param checks by role, with the witnesses first
 * @param objections each way in which the evidence falls short of the recorded verdict
 */
public record Finding(Claim claim, List<CheckResult> checks, Strength strength, List<String> objections) {
    /** Whether the run bears out the recorded verdict, which may well be that the book is wrong. */
    public boolean reproduced() {
        return objections.isEmpty();
    }
}
