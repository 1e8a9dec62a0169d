/**
 * The evolving matrix of chapters 3 and 4: adaptation by small steps, parasites, and the entry of new species. Start at
 * {@link org.replicheck.solver.adaptation.Adaptation}.
 *
 * <p>Matrices are arrays of rows, copied on the way in and out. All arithmetic is in {@code double}, on one thread, so
 * a run gives the same bits on every machine.
 */
package org.replicheck.solver.adaptation;
