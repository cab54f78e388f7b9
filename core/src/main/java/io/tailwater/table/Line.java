package io.tailwater.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row as it comes from a file, without the empty cells at its end.
 *
 * @param number the row's number as a spreadsheet would show it
 * @param stored which cells a workbook holds as numbers, so that no decimal mark has to be guessed for them
 */
record Line(int number, List<String> cells, IntPredicate stored) {
    static Line ofText(int number, List<String> cells) {
        return new Line(number, withoutEmptyEnd(cells), column -> false);
    }

    /** Whether the cell is a number or a date. */
    static boolean isValue(String cell) {
        return NumberStyle.isNumber(cell) || WrittenDate.in(cell) != null;
    }

    /** Empty where the row has no such cell. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    boolean hasValue() {
        return cells.stream().anyMatch(Line::isValue);
    }

    /** The place of the first date, or -1. */
    int dateColumn() {
        return IntStream.range(0, cells.size())
                .filter(column -> WrittenDate.isDate(cells.get(column)))
                .findFirst()
                .orElse(-1);
    }

    /** The place of the first cell with text, in a row that has one. */
    int firstFilled() {
        int first = 0;
        while (cells.get(first).isEmpty()) {
            first++;
        }
        return first;
    }

    List<Heading> headings() {
        return cells.stream().map(name -> new Heading(name, "")).toList();
    }

    /** The same row with another first cell, or without one if that is empty. */
    Line withFirst(String cell) {
        return ofText(
                number,
                Stream.concat(
                                Stream.of(cell).filter(text -> !text.isEmpty()),
                                cells.stream().skip(1))
                        .toList());
    }

    /** The same row, with no more than so many cells. */
    Line cutTo(int width) {
        return new Line(number, withoutEmptyEnd(cells.subList(0, Math.min(width, cells.size()))), stored);
    }

    private static List<String> withoutEmptyEnd(List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }
}
