package org.replicheck.report.plot;

/** One picture of a {@link Plot}. Panels are builders: each call adds to the panel and returns it. */
public abstract sealed class Panel permits Chart, Portrait, Network {
    Panel() {}

    abstract Sketch sketch(int width, int height);
}
