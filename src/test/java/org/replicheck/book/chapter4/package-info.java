/** The checks of chapter 4: new species that enter an adapting system. */
package org.replicheck.book.chapter4;
