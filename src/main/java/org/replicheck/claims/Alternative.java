package org.replicheck.claims;

/**
 * One way to fill in what the book leaves open, with its recorded result.
 *
 * @param name how a check refers to it
 * @param agrees whether the book's statement survives under this reading
 * @param gives what comes out under this reading
 */
public record Alternative(String name, String reading, boolean agrees, String gives) {}
