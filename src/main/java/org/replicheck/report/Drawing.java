package org.replicheck.report;

/**
 * A figure that has been drawn.
 *
 * @param subject the printed number of the book's figure that it redraws, or the id of the claim that it illustrates
 */
public record Drawing(String subject, Figure figure, String svg) {
    public static Drawing of(String subject, Figure figure) {
        return new Drawing(subject, figure, figure.plot().svg());
    }

    /** A claim's id has a hyphen, and a printed number has none. */
    public boolean isRedrawing() {
        return !subject.contains("-");
    }

    /** Its address from the top of the report. */
    public String path() {
        return "figures/" + subject + ".svg";
    }
}
