package org.replicheck.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.Rational;

/** Reads one row or one column of numbers. No shape vouches for the reading, so less is guessed than in a matrix. */
final class ListReader {
    private static final int MOST_VALUES = 1 << 20;

    /**
     * The numbers in the order given.
     *
     * @param names one for each, or none
     */
    record Values(List<Rational> numbers, List<String> names) {}

    private ListReader() {}

    static Values read(Source source) {
        Grid grid = Grid.of(source, false);
        requireNoDecimalCommas(source, grid);
        Table table = Table.of(source, grid);
        List<Row> body = table.body();
        if (!grid.bare()
                && body.size() == 2
                && table.width() > 2
                && Table.isCount(body.get(0).cells())) {
            source.note(body.get(0).place() + " is taken to number the columns.");
            table = new Table(body.get(0).cells(), body.subList(1, 2));
            body = table.body();
        }
        int skip = !grid.bare() && hasRowNames(source, table) ? 1 : 0;
        int width = table.width() - skip;
        if (width > 1 && body.size() > 1) {
            throw source.fault(
                    body.get(1).place(),
                    body.size() + " rows of " + width + " entries, but one row or one column is needed."
                            + (width == 2 && !grid.bare()
                                    ? " If the first column labels the rows, give --row-names."
                                    : ""));
        }
        if ((long) width * body.size() > MOST_VALUES) {
            throw source.fault(width * body.size() + " values, but the limit is " + MOST_VALUES + ".");
        }
        if (grid.separator() != Separator.SPACE && table.heading().size() > table.width()) {
            throw source.fault(
                    body.get(0).place(),
                    Text.count(table.width(), "entry", "entries") + " under "
                            + table.heading().size() + " names.");
        }
        Numerals numerals = Numerals.of(source, body, skip, grid.usualMark());
        List<Rational> numbers = new ArrayList<>();
        for (Row row : body) {
            IntStream.range(skip, row.size()).forEach(column -> numbers.add(numerals.read(row, column)));
        }
        noteDoubts(source, grid, table);
        return new Values(numbers, names(source, table, skip));
    }

    /** One column with decimal commas has no separator to give it away, and looks like two columns. */
    private static void requireNoDecimalCommas(Source source, Grid grid) {
        if (grid.separator() != Separator.COMMA
                || grid.bare()
                || source.options().decimal != null
                || source.options().rowNames) {
            return;
        }
        List<Row> pairs = grid.rows().stream().filter(row -> row.size() > 1).toList();
        if (grid.rows().size() > 1
                && !pairs.isEmpty()
                && pairs.stream().allMatch(row -> String.join(",", row.cells()).matches("[-−]?\\d+,\\d+(?:[eE].*)?"))
                && !source.text().contains("\",")
                && (grid.rows().size() > 2
                        || pairs.size() > 1
                        || grid.rows().get(0).size() > 1)) {
            throw source.fault(
                    pairs.get(0).place(),
                    Text.quoted(String.join(",", pairs.get(0).cells())) + " may be one number or two. Give"
                            + " --decimal comma if it is one, or --row-names if the first labels the row.");
        }
    }

    private static boolean hasRowNames(Source source, Table table) {
        List<String> labels = table.firstColumn();
        if (table.width() < 2) {
            return false;
        }
        if (source.options().rowNames || (labels.stream().anyMatch(Cell::isText) && Table.areNames(labels))) {
            return true;
        }
        if (labels.size() == 1) {
            // R's write.table leaves the corner out.
            return (table.heading().size() == table.width()
                            && table.heading().get(0).isEmpty())
                    || (table.heading().size() == table.width() - 1
                            && source.text().contains("\n\"1\" "));
        }
        return table.width() == 2
                && isInOrder(labels)
                && (labels.size() > 2 || !table.heading().isEmpty());
    }

    private static List<String> names(Source source, Table table, int skip) {
        List<String> heading = table.heading();
        List<String> names;
        if (table.body().size() > 1) {
            names = skip == 1 ? table.firstColumn() : List.of();
        } else {
            names = heading.size() == table.width() ? heading.subList(skip, heading.size()) : List.of();
        }
        if (names.stream().allMatch(name -> name.matches("\\d+")) && !isInOrder(names)) {
            throw source.fault("the values are numbered, but not one by one in rising order. Sort them first.");
        }
        return names;
    }

    /** Whether the labels count up, in decimal or as the binary sequences 00, 01, 10, 11. */
    private static boolean isInOrder(List<String> labels) {
        return Table.isCount(labels)
                || IntStream.range(0, labels.size())
                        .allMatch(
                                i -> labels.get(i).replaceFirst("^0+(?=.)", "").equals(Integer.toBinaryString(i)));
    }

    private static void noteDoubts(Source source, Grid grid, Table table) {
        Row first = table.body().get(0);
        if (!grid.bare()
                && table.heading().isEmpty()
                && first.cells().equals(List.of("0"))
                && !source.options().header) {
            source.note("the 0 on " + first.place() + " is read as a value. If pandas wrote it as the name of the"
                    + " column, give --header.");
        }
        if (table.body().size() == 1
                && source.text()
                        .strip()
                        .endsWith(String.valueOf(grid.separator().sign()))) {
            source.note("the row ends in a separator, and no value is read after it.");
        }
        if (table.heading().stream().anyMatch(Numerals::looksLikeOne)
                && table.heading().size() != table.width()) {
            source.note("the line above the values is taken for a title, and skipped.");
        }
    }
}
