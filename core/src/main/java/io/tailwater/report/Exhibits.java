package io.tailwater.report;

import io.tailwater.InputException;
import io.tailwater.WholeNumber;
import io.tailwater.Wording;
import io.tailwater.display.Cell;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Sheet;
import io.tailwater.study.Calibration;
import io.tailwater.table.ReadingSummary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.text.WordUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes exhibits as text, CSV or a workbook. In the last two, text cannot become a formula. The text is in the layout
 * that the workbench's commands promise; {@link TextReport} has that of a study's result.
 */
public final class Exhibits {
    private static final int WIDTH = 100;
    private static final int LONGEST_TAB = 26;
    private static final int LONGEST_CELL = 32_000;
    private static final int ROWS_OF_A_TAB = 1_048_575;
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@\uff1d\uff0b\uff0d\uff20]");
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private Exhibits() {}

    /** The tables among exhibits. */
    public static List<Sheet> sheets(List<? extends Exhibit> exhibits) {
        return exhibits.stream()
                .filter(Sheet.class::isInstance)
                .map(Sheet.class::cast)
                .toList();
    }

    /** Exhibits, and after them a remark on how each file was read. */
    public static List<Exhibit> withReading(List<? extends Exhibit> exhibits, List<ReadingSummary> reading) {
        return Stream.<Exhibit>concat(exhibits.stream(), reading.stream().map(file -> new Remark(file.inWords())))
                .toList();
    }

    /** The skill of a fit's hindcast and each of its forecasts, as the {@code hindcast} command shows them. */
    public static List<Exhibit> ofHindcast(Calibration fit) {
        return Stream.concat(HindcastExhibits.of(fit).stream(), HindcastExhibits.listings(fit).stream())
                .toList();
    }

    /** The table of this number, counted from 1. */
    public static Sheet sheet(List<? extends Exhibit> exhibits, String setting, @Nullable String number) {
        List<Sheet> sheets = sheets(exhibits);
        if (sheets.isEmpty()) {
            throw new InputException("This result has no table.");
        }
        return sheets.get(
                WholeNumber.parse(setting, number, 1, sheets.size()).orElse(1L).intValue() - 1);
    }

    /** Tables and remarks for a terminal; charts are left out. */
    public static String text(List<? extends Exhibit> exhibits) {
        StringJoiner text = new StringJoiner("\n");
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Remark remark) {
                text.add(WordUtils.wrap(Wording.printable(remark.text()), WIDTH, "\n", false) + "\n");
            } else if (exhibit instanceof Sheet sheet) {
                TextTable table = new TextTable(
                        sheet.headings().stream().map(Wording::printable).toList());
                sheet.rows()
                        .forEach(row ->
                                table.row(row.stream().map(Exhibits::shown).toList()));
                text.add(Wording.printable(sheet.title()) + "\n" + table);
            }
        }
        return text.toString();
    }

    /** A cell as people read it: rounded, with its unit, and "-" if undefined. */
    public static String shown(Cell cell) {
        Double number = cell.number();
        if (number == null) {
            return Objects.toString(cell.text(), "-");
        }
        if (cell.decimals() != null) {
            return TextTable.fixed(number, cell.decimals()).replaceFirst("^-(?=[0.]*$)", "");
        }
        return (cell.whole() ? String.valueOf(number.longValue()) : rounded(number))
                + (cell.unit() == null ? "" : " " + cell.unit());
    }

    /** A growth rate of 1.0043 needs its fifth digit, and an AIC of 3015.1 its decimal. */
    private static String rounded(double number) {
        double size = Math.abs(number);
        if (size >= 1 && size < 1.1) {
            return new BigDecimal(number)
                    .setScale(4, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return size >= 1000 && size < 10_000
                ? TextTable.fixed(number, 1).replaceFirst("\\.0$", "")
                : TextTable.significant(number);
    }

    /** One table with every digit. Text that a spreadsheet would take for a formula gets an apostrophe in front. */
    public static String csv(Sheet sheet) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSV)) {
            Sheet plain = withUnitsApart(sheet);
            printer.printRecord(plain.headings().stream().map(Exhibits::inert));
            for (List<Cell> row : plain.rows()) {
                printer.printRecord(row.stream().map(Exhibits::exact));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A workbook with a tab for each table, and one for remarks and warnings. */
    public static byte[] xlsx(List<? extends Exhibit> exhibits, List<String> warnings) {
        Sheet notes = Sheet.of("Notes", "Kind", "Note");
        exhibits.stream().filter(Remark.class::isInstance).forEach(each -> notes.row("Remark", ((Remark) each).text()));
        warnings.forEach(warning -> notes.row("Warning", warning));
        List<Sheet> tabs = new ArrayList<>(sheets(exhibits));
        if (!notes.rows().isEmpty() || tabs.isEmpty()) {
            tabs.add(notes);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Tailwater", "1.0")) {
            for (int i = 0; i < tabs.size(); i++) {
                String title = tabs.get(i).title().replaceAll("[^\\p{L}\\p{N} ,.()-]", " ");
                String name = (i + 1) + " " + title.substring(0, Math.min(title.length(), LONGEST_TAB));
                fill(book.newWorksheet(name.strip()), withUnitsApart(tabs.get(i)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet tab, Sheet sheet) throws IOException {
        if (sheet.rows().size() > ROWS_OF_A_TAB) {
            throw new InputException("The table " + Wording.quote(sheet.title()) + " has more than the "
                    + Wording.count(ROWS_OF_A_TAB, "row") + " that a worksheet holds. Ask for CSV.");
        }
        for (int column = 0; column < sheet.headings().size(); column++) {
            tab.value(0, column, fitting(sheet.headings().get(column)));
            tab.style(0, column).bold().set();
        }
        for (int row = 0; row < sheet.rows().size(); row++) {
            List<Cell> cells = sheet.rows().get(row);
            for (int column = 0; column < cells.size(); column++) {
                Cell cell = cells.get(column);
                if (cell.number() != null) {
                    tab.value(row + 1, column, cell.number());
                } else if (cell.text() != null) {
                    tab.value(row + 1, column, fitting(cell.text()));
                }
            }
        }
        tab.freezePane(0, 1);
        tab.finish();
    }

    /** Numbers stay numbers, so where cells have units of their own, the row's go in a last column. */
    private static Sheet withUnitsApart(Sheet sheet) {
        if (sheet.rows().stream().flatMap(List::stream).allMatch(cell -> cell.unit() == null)) {
            return sheet;
        }
        Sheet wider = Sheet.of(
                sheet.title(),
                Stream.concat(sheet.headings().stream(), Stream.of("Unit")).toList());
        for (List<Cell> row : sheet.rows()) {
            List<Object> values = new ArrayList<>(row);
            values.add(row.stream()
                    .map(Cell::unit)
                    .filter(Objects::nonNull)
                    .distinct()
                    .collect(Collectors.joining(", ")));
            wider.row(values);
        }
        return wider;
    }

    private static String exact(Cell cell) {
        Double number = cell.number();
        if (number == null) {
            return inert(Objects.toString(cell.text(), ""));
        }
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? String.valueOf(number.longValue())
                : number.toString();
    }

    private static String inert(String text) {
        String printable = Wording.printable(text);
        return FORMULA.matcher(printable).lookingAt() ? "'" + printable : printable;
    }

    private static String fitting(String text) {
        return Wording.printable(text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) : text);
    }
}
