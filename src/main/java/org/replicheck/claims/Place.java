package org.replicheck.claims;

import org.jspecify.annotations.Nullable;

/**
 * Where a reader of the PDF finds a claim.
 *
 * @param item the numbered item that the claim is, or is part of; null for running text
 * @param inProof whether the claim belongs to the item's proof and not to its statement
 */
public record Place(String text, @Nullable Item item, boolean inProof) {}
