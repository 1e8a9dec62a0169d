package org.replicheck.claims;

/** How much an erratum matters, gravest first. */
public enum Impact implements Labelled {
    RESULT("A theorem or conclusion that a reader may rely on is affected."),
    FORMULA("A formula, number or proof step is affected, and the conclusions survive."),
    WORDING("A careful reader repairs it unaided.");

    private final String meaning;

    Impact(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }
}
