/** The checks of chapter 2: the fitness surface, its extrema, and evolutionarily stable states. */
package org.replicheck.book.chapter2;
