/** The checks of chapter 1: replicator systems, the hypercycle, and the quasispecies models. */
package org.replicheck.book.chapter1;
