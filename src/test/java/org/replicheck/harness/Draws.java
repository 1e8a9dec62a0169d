package org.replicheck.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a static method without parameters that returns a {@link org.replicheck.report.Figure} for the report. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Draws {
    /** The printed number of the book's figure, such as {@code "1.12"}, or the id of the claim to illustrate. */
    String value();
}
