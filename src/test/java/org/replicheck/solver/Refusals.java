package org.replicheck.solver;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The assertion that a call is refused as bad input, for a stated reason. */
public final class Refusals {
    private Refusals() {}

    public static void refuses(ThrowingCallable call, String reason) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(reason);
    }
}
