package org.replicheck.solver.numerics;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable matrix of fractions with at least one row, indexed from 0. */
public final class ExactMatrix {
    /** The entry in row i and column j. */
    @FunctionalInterface
    public interface Entry {
        Rational at(int i, int j);
    }

    private final List<ExactVector> rows;

    private ExactMatrix(List<ExactVector> rows) {
        this.rows = rows;
    }

    public static ExactMatrix ofRows(List<ExactVector> rows) {
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("a matrix needs at least one row");
        }
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).size() != rows.get(0).size()) {
                throw new IllegalArgumentException(
                        "row " + (i + 1) + " has " + rows.get(i).size() + " entries, but row 1 has "
                                + rows.get(0).size());
            }
        }
        return new ExactMatrix(List.copyOf(rows));
    }

    public static ExactMatrix tabulate(int rowCount, int columnCount, Entry entry) {
        return ofRows(IntStream.range(0, rowCount)
                .mapToObj(i -> ExactVector.tabulate(columnCount, j -> entry.at(i, j)))
                .toList());
    }

    /** Reads rows separated by semicolons: {@code "0 1; 2 0"}. */
    public static ExactMatrix parse(String text) {
        return ofRows(Stream.of(text.split(";", -1)).map(ExactVector::parse).toList());
    }

    /** The values that the doubles really have; see {@link Rational#exactly}. */
    public static ExactMatrix exactly(double[][] rows) {
        return ofRows(Stream.of(rows).map(ExactVector::exactly).toList());
    }

    public static ExactMatrix identity(int size) {
        return diagonal(ExactVector.ones(size));
    }

    public static ExactMatrix diagonal(ExactVector entries) {
        return tabulate(entries.size(), entries.size(), (i, j) -> i == j ? entries.get(i) : Rational.ZERO);
    }

    /** Each row is the one above it, moved one place to the right. */
    public static ExactMatrix circulant(ExactVector firstRow) {
        return ofRows(IntStream.range(0, firstRow.size())
                .mapToObj(i -> firstRow.shifted(-i))
                .toList());
    }

    /** The matrix with entries left(i) · right(j). */
    public static ExactMatrix outer(ExactVector left, ExactVector right) {
        return ofRows(left.entries().stream().map(right::times).toList());
    }

    public int rowCount() {
        return rows.size();
    }

    public int columnCount() {
        return rows.get(0).size();
    }

    public Rational get(int i, int j) {
        return rows.get(i).get(j);
    }

    public List<ExactVector> rows() {
        return rows;
    }

    public ExactVector row(int i) {
        return rows.get(i);
    }

    public ExactVector column(int j) {
        return ExactVector.tabulate(rowCount(), i -> get(i, j));
    }

    /** A copy with one entry replaced. */
    public ExactMatrix with(int row, int column, Rational value) {
        return ofRows(IntStream.range(0, rowCount())
                .mapToObj(i -> i == row ? row(i).with(column, value) : row(i))
                .toList());
    }

    /** The submatrix on the given rows and columns, in that order. */
    public ExactMatrix select(List<Integer> rowIndices, List<Integer> columnIndices) {
        return ofRows(rowIndices.stream().map(i -> row(i).select(columnIndices)).toList());
    }

    public ExactMatrix transpose() {
        return tabulate(columnCount(), rowCount(), (i, j) -> get(j, i));
    }

    public ExactMatrix plus(ExactMatrix other) {
        if (other.rowCount() != rowCount()) {
            throw new IllegalArgumentException("a matrix of " + rowCount() + " rows meets one of " + other.rowCount());
        }
        return ofRows(IntStream.range(0, rowCount())
                .mapToObj(i -> row(i).plus(other.row(i)))
                .toList());
    }

    public ExactMatrix minus(ExactMatrix other) {
        return plus(other.times(Rational.of(-1)));
    }

    public ExactMatrix times(Rational factor) {
        return ofRows(rows.stream().map(row -> row.times(factor)).toList());
    }

    public ExactVector times(ExactVector vector) {
        return ExactVector.tabulate(rowCount(), i -> row(i).dot(vector));
    }

    public ExactMatrix times(ExactMatrix other) {
        ExactMatrix columns = other.transpose();
        return ofRows(rows.stream().map(columns::times).toList());
    }

    /** The quadratic form (Ax, x). */
    public Rational form(ExactVector x) {
        return times(x).dot(x);
    }

    /** (A + Aᵀ)/2. */
    public ExactMatrix symmetricPart() {
        return plus(transpose()).times(Rational.of(1, 2));
    }

    /** (A − Aᵀ)/2. */
    public ExactMatrix skewPart() {
        return minus(symmetricPart());
    }

    public Rational trace() {
        requireSquare();
        return ExactVector.tabulate(rowCount(), i -> get(i, i)).sum();
    }

    public Rational determinant() {
        requireSquare();
        return new Echelon(rows, columnCount()).determinant();
    }

    public int rank() {
        return new Echelon(rows, columnCount()).rank();
    }

    /** A basis of the solutions of Ax = 0; empty when the columns are independent. */
    public List<ExactVector> nullSpace() {
        return new Echelon(rows, columnCount()).nullSpace();
    }

    /**
     * The solutions of Ax = 0 whose entries are all positive and sum to 1, given as the vertices of their closure:
     * none if there is no such solution, and one if it is unique.
     */
    public List<ExactVector> positiveNullSpace() {
        return new Echelon(rows, columnCount()).positiveNullSpace();
    }

    /** This matrix times the least common denominator of its entries. */
    public ExactMatrix withoutDenominators() {
        BigInteger multiple = Integers.commonDenominator(
                rows.stream().flatMap(row -> row.entries().stream()).toList());
        return times(Rational.of(multiple, BigInteger.ONE));
    }

    /** One solution of Ax = b, if there is any. The others differ from it by the {@link #nullSpace}. */
    public Optional<ExactVector> solve(ExactVector b) {
        if (b.size() != rowCount()) {
            throw new IllegalArgumentException(rowCount() + " equations have " + b.size() + " right-hand sides");
        }
        return beside(ofRows(List.of(b)).transpose()).solution(0);
    }

    /** The inverse, or nothing if the matrix is singular. */
    public Optional<ExactMatrix> inverse() {
        requireSquare();
        Echelon echelon = beside(identity(rowCount()));
        List<ExactVector> columns = IntStream.range(0, rowCount())
                .mapToObj(echelon::solution)
                .flatMap(Optional::stream)
                .toList();
        return columns.size() == rowCount() ? Optional.of(ofRows(columns).transpose()) : Optional.empty();
    }

    public double[][] toDoubles() {
        return rows.stream().map(ExactVector::toDoubles).toArray(double[][]::new);
    }

    private Echelon beside(ExactMatrix rightSides) {
        int unknowns = columnCount();
        ExactMatrix augmented = tabulate(
                rowCount(),
                unknowns + rightSides.columnCount(),
                (i, j) -> j < unknowns ? get(i, j) : rightSides.get(i, j - unknowns));
        return new Echelon(augmented.rows, unknowns);
    }

    void requireSquare() {
        if (rowCount() != columnCount()) {
            throw new IllegalArgumentException("a " + rowCount() + " × " + columnCount() + " matrix is not square");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactMatrix that && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    /** {@code 0 1; 2 0}: text that {@link #parse} reads back. */
    @Override
    public String toString() {
        return rows.stream()
                .map(row -> row.entries().stream().map(Rational::toString).collect(joining(" ")))
                .collect(joining("; "));
    }
}
