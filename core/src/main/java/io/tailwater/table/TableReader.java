package io.tailwater.table;

import io.tailwater.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The one reader of tables: CSV with any usual separator, text in columns, USGS RDB, and Excel workbooks. It passes over comments,
 * titles, empty rows, RDB's row of widths and the notes and statistics under a table. It joins a header of several
 * rows, and makes one for a table that has none.
 */
public final class TableReader {
    private TableReader() {}

    /**
     * Reads a file that holds one table.
     *
     * @param isKnown tells the headings that the caller looks for, by which the header is told from a title
     * @param notes hears of whatever was assumed or passed over
     */
    public static Table read(SourceFile file, Predicate<Heading> isKnown, Consumer<String> notes) {
        List<Table> tables =
                file.isWorkbook() ? WorkbookReader.read(file, isKnown, false, notes) : readAll(file, isKnown, notes);
        if (tables.size() > 1) {
            throw new InputException(
                    tables.get(1).file() + ", row " + tables.get(1).rowNumber(0)
                            + ": a second table with other columns starts here. Keep one table in a file.");
        }
        return tables.get(0);
    }

    /** Reads a file in which a new header or sheet may start a new table, as in an RDB file of several sites. */
    public static List<Table> readAll(SourceFile file, Predicate<Heading> isKnown, Consumer<String> notes) {
        if (file.isWorkbook()) {
            return WorkbookReader.read(file, isKnown, true, notes);
        }
        String saved = file.text(notes);
        String text = AlignedText.withTabs(file.name(), saved).orElse(saved);
        Layout layout = Layout.find(text, isKnown);
        if (layout == null) {
            throw new InputException(file.name() + ": the file has only comments, and no table.");
        }
        TableBuilder builder = new TableBuilder(file.name(), layout, isKnown, new TableBuilder.Budget(), notes);
        eachLine(file.name(), layout.tableIn(text), layout.separator(), layout.line(), builder::take);
        return builder.tables();
    }

    static void eachLine(String file, String text, char separator, int firstRow, Consumer<Line> taker) {
        int row = firstRow;
        try (CSVParser parser = CSVParser.parse(text, Layout.format(separator))) {
            for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); row++) {
                String[] values = records.next().values();
                Arrays.setAll(values, i -> values[i].strip());
                taker.accept(Line.ofText(row, Arrays.asList(values)));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ", row " + row + ": a quotation mark is opened and never closed.");
        }
    }
}
