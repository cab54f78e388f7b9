package io.tailwater.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.InputException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saves one table in many ways at once, and then damages it. {@code -Dfuzz.rounds} sets how often. */
class SavedTablesTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
    private static final int DAYS = 45;
    /** The serial number that a spreadsheet shows for 1970-01-01. */
    private static final int EPOCH = 25_569;

    private static final List<String> PIECES =
            List.of(("\n~\n\n~,~;~\t~ ~  ~\"~#~# ~|~:~-~/~.~(~)~0~99~2400~24:00~PM~Total~"
                            + "Mean~n~Units~cfs~date~flow~A,,~sep=;\n~1e400~29Feb~02/29/00~\u0663~\u00df~\u0130~--:--~#REF!~43752.99999")
                    .split("~"));

    private final Random random = new Random(18);

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static List<Table> read(String text) {
        Predicate<Heading> isKnown = heading -> heading.key().matches("date|flow.*");
        return TableReader.readAll(new SourceFile("f", text.getBytes(UTF_8)), isKnown, note -> {});
    }

    /** The flow of each day is its place in the table and a half; the eighth has none. */
    private String saved(LocalDate first) {
        String separator = any(",", ";", "\t", "|", "   ");
        String dates = any("yyyy-MM-dd", "yyyyMMdd", "ddMMMyyyy", "dd-MMM-yy", "M/d/yy", "dd.MM.yy", "d/M/yyyy", "");
        String time = dates.isEmpty()
                ? any("", ".25")
                : separator.isBlank() ? any("", " 6:00 PM") : any("", " 0600", " 24:00");
        String header = any(
                "date,flow\n",
                "Date,Flow\nyyyy-mm-dd,cfs\n",
                "Weir\n\ndate,flow\n",
                "# date,flow\n",
                "",
                "station,id,7\ndataType,units,m3/s\n");
        if (dates.isEmpty() || (separator.length() > 1 && header.startsWith("station"))) {
            header = "date,flow\n";
        }
        StringBuilder text = new StringBuilder(separator.equals(";") ? any("", "sep=;\n") : "");
        text.append(header.replace(",", separator));
        for (int i = 0; i < DAYS; i++) {
            LocalDate day = first.plusDays(i);
            text.append(
                            dates.isEmpty()
                                    ? day.toEpochDay() + EPOCH
                                    : DateTimeFormatter.ofPattern(dates, Locale.US)
                                            .format(day))
                    .append(time)
                    .append(separator)
                    .append(i == 7 ? any("---", "NA", "#VALUE!") : i + ".5")
                    .append('\n');
        }
        String footer =
                any("", "Total,9\n", "\nMean,4\nMin,1\nn,44\n", "\nDISCLAIMER\nThese figures may yet be revised.\n");
        return text.append(footer.replace(",", separator)).toString().replace("\n", any("\n", "\r\n"));
    }

    private LocalDate anyDay() {
        return LocalDate.of(1990, 1, 1).plusDays(random.nextInt(12_000));
    }

    @Test
    void oneTableSavedInManyWaysGivesOneResult() {
        for (int round = 0; round < 300; round++) {
            LocalDate first = anyDay();
            String text = saved(first);
            Table table = read(text).get(0);
            List<Column> columns = table.columns(heading -> true);
            assertThat(table.rows()).as(text).isEqualTo(DAYS);
            assertThat(columns).as(text).hasSize(2);
            for (int i = 0; i < DAYS; i++) {
                assertThat(columns.get(0).date(i)).as(text).isEqualTo(first.plusDays(i));
                assertThat((Object) columns.get(1).number(i, "")).as(text).isEqualTo(i == 7 ? Double.NaN : i + 0.5);
            }
        }
    }

    @Test
    void aDamagedTableIsReadOrRefused() {
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String whole = saved(anyDay());
            StringBuilder text =
                    new StringBuilder(whole.substring(0, Math.min(whole.length(), 1 + random.nextInt(400))));
            for (int edits = random.nextInt(8); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(4) * random.nextInt(4), PIECES.get(random.nextInt(PIECES.size())));
            }
            refused += isRefused(text.toString()) ? 1 : 0;
        }
        assertThat(refused).isBetween(1, ROUNDS - 1);
    }

    @ParameterizedTest
    @Timeout(20)
    @ValueSource(strings = {"1", " ", "a ", "1 ", "(", "-", "1:", "a/", "mean ", "x,", "\"\" "})
    void aVeryLongCellIsQuicklyReadOrRefused(String piece) {
        String cell = piece.repeat(100_000);
        assertThat(List.of("date,flow\n%\n2020-01-01,5\n%\n", "date flow\n2020-01-01 5\n1 2\n%\n", "%\n2020-01-01,%\n"))
                .map(text -> isRefused(text.replace("%", cell)))
                .hasSize(3);
    }

    /** Asks everything of every cell. Only an {@link InputException} may come of it. */
    private static boolean isRefused(String text) {
        try {
            for (Table table : read(text)) {
                for (Column column : table.columns(heading -> true)) {
                    List<Runnable> questions = new ArrayList<>(List.of(column::holdsDates));
                    for (int i = 0; i < table.rows(); i++) {
                        int row = i;
                        questions.addAll(List.of(
                                () -> column.date(row), () -> column.secondOfDay(row), () -> column.number(row, "")));
                    }
                    questions.forEach(SavedTablesTest::ask);
                }
            }
            return false;
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("f");
            return true;
        } catch (RuntimeException crash) {
            throw new AssertionError(text, crash);
        }
    }

    private static void ask(Runnable question) {
        try {
            question.run();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).startsWith("f, row ");
        }
    }
}
