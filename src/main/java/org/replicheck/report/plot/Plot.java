package org.replicheck.report.plot;

import java.util.List;
import java.util.Locale;

/** One or more panels in a grid. All labels are plain text. */
public final class Plot {
    private final List<Panel> panels;
    private final int columns;

    private Plot(List<? extends Panel> panels, int columns) {
        if (panels.isEmpty() || columns < 1) {
            throw new IllegalArgumentException("A plot needs at least one panel and one column.");
        }
        this.panels = List.copyOf(panels);
        this.columns = Math.min(columns, panels.size());
    }

    /** Two panels to a row. */
    public static Plot of(Panel... panels) {
        return new Plot(List.of(panels), 2);
    }

    public static Plot grid(int columns, List<? extends Panel> panels) {
        return new Plot(panels, columns);
    }

    /** An {@code <svg>} element that serves as a file or inside a page. The same plot gives the same text. */
    public String svg() {
        int width = columns == 1 ? 600 : columns == 2 ? 400 : 320;
        int height = columns == 1 ? 430 : columns == 2 ? 380 : 340;
        int rows = (panels.size() + columns - 1) / columns;
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\">%3$s",
                width * columns,
                height * rows,
                "\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"));
        for (int i = 0; i < panels.size(); i++) {
            svg.append("<g transform=\"translate(" + i % columns * width + " " + i / columns * height + ")\">\n")
                    .append(panels.get(i).sketch(width, height).svg(i, width, height))
                    .append("\n</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }
}
