/** The checks of chapter 3: the adaptation of the matrix. What is public here, chapter 4 uses too. */
package org.replicheck.book.chapter3;
