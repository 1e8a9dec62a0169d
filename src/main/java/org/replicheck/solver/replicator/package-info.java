/** Replicator systems on the simplex: rest points, stability, trajectories, permanence and evolutionary stability. */
package org.replicheck.solver.replicator;
