package org.replicheck.solver.adaptation;

/**
 * Which step to take when several are equally good, as they are in every symmetric system.
 *
 * <p>A step would like to move every entry uphill, but some must give way so that the norm does not grow. Entries whose
 * costs of giving way agree to nine digits are tied; rounding errors are far smaller, unless the
 * equations of the equilibrium are nearly singular.
 */
public enum Ties {
    /** Tied entries give way one at a time, in reading order. The step is a vertex, as a simplex solver's would be. */
    FIRST,

    /** Tied entries give way one at a time, in reverse reading order. */
    LAST,

    /**
     * Tied entries give way equally, so a symmetric system stays symmetric. At a step where a floor binds, this is the
     * same as {@link #FIRST}.
     */
    SHARED
}
