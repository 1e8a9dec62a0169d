package org.replicheck.claims;

import java.util.List;

/** A chapter of the book. */
public record Chapter(int number, String title, List<Section> sections) {}
