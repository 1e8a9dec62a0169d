package org.replicheck.report.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The data of one layer, in columns named after the aesthetics that they set. */
final class Rows {
    private final Map<String, List<Object>> columns = new LinkedHashMap<>();

    Rows(String... aesthetics) {
        for (String aesthetic : aesthetics) {
            columns.put(aesthetic, new ArrayList<>());
        }
    }

    Rows add(Object... row) {
        int i = 0;
        for (List<Object> column : columns.values()) {
            column.add(row[i++]);
        }
        return this;
    }

    /** A triangle with its tip at (x, y), pointing along (dx, dy), as rows of x, y and group. */
    void addArrowhead(double x, double y, double dx, double dy, double length, int group) {
        double scale = length / Math.hypot(dx, dy);
        double ux = dx * scale;
        double uy = dy * scale;
        add(x, y, group);
        add(x - ux - 0.38 * uy, y - uy + 0.38 * ux, group);
        add(x - ux + 0.38 * uy, y - uy - 0.38 * ux, group);
    }

    boolean isEmpty() {
        return columns.values().iterator().next().isEmpty();
    }

    Map<String, List<Object>> data() {
        return new LinkedHashMap<>(columns);
    }

    Map<String, String> mapping() {
        Map<String, String> mapping = new LinkedHashMap<>();
        columns.keySet().forEach(aesthetic -> mapping.put(aesthetic, aesthetic));
        return mapping;
    }
}
