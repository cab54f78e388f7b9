package io.tailwater.table;

import java.util.Arrays;
import java.util.List;

/** The text of a table's cells in one buffer, so that a table takes little more memory than its file. */
final class Cells {
    private final int width;
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[64];
    private int[] rowNumbers = new int[16];
    private int rows;

    Cells(int width) {
        this.width = width;
    }

    /** Adds a row; cells that it lacks at the end are empty. */
    void add(int rowNumber, List<String> cells) {
        if (rows == rowNumbers.length) {
            rowNumbers = Arrays.copyOf(rowNumbers, rows + rows / 2);
        }
        if ((rows + 1) * width > ends.length) {
            ends = Arrays.copyOf(ends, (rows + 1) * width * 3 / 2);
        }
        for (int column = 0; column < width; column++) {
            text.append(column < cells.size() ? cells.get(column) : "");
            ends[rows * width + column] = text.length();
        }
        rowNumbers[rows++] = rowNumber;
    }

    int rows() {
        return rows;
    }

    int rowNumber(int row) {
        return rowNumbers[row];
    }

    String get(int row, int column) {
        int cell = row * width + column;
        return text.substring(cell == 0 ? 0 : ends[cell - 1], ends[cell]);
    }
}
