package org.replicheck.claims;

import java.util.Locale;

/** An enum constant that claim files and reports spell in lower case with hyphens. */
public interface Labelled {
    String name();

    /** {@code needs-condition} for {@code NEEDS_CONDITION}. */
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
