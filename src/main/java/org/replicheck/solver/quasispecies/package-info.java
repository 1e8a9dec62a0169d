/**
 * Selection with mutation. {@link org.replicheck.solver.quasispecies.QuasispeciesModel} solves the Eigen and Crow–Kimura
 * models on binary sequences and on Hamming classes; {@link org.replicheck.solver.quasispecies.MutationSelection} takes
 * any mutation matrix.
 */
package org.replicheck.solver.quasispecies;
