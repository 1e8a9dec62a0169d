/** Exact and floating-point mathematics with no biology in it. */
package org.replicheck.solver.numerics;
