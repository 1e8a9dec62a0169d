package org.replicheck.proof;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.replicheck.proof.core.Z3;

/** Skips unit tests where Z3's native library does not load, so that the build goes on to the book. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(NeedsZ3.Condition.class)
public @interface NeedsZ3 {
    /** Tries a question on Z3. */
    final class Condition implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            try {
                Z3.model(List.of());
                return ConditionEvaluationResult.enabled(null);
            } catch (Z3.Unavailable e) {
                return ConditionEvaluationResult.disabled(e.getMessage());
            }
        }
    }
}
