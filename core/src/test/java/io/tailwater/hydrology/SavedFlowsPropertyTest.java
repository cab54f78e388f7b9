package io.tailwater.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One record, saved in many ways at once. */
class SavedFlowsPropertyTest {
    private static final LocalDate FIRST = LocalDate.of(2019, 12, 1);
    private static final int DAYS = 91;

    private record Unit(String spelling, double m3s) {}

    private record Dating(String headings, Function<LocalDate, String> cells) {}

    private static final List<Unit> UNITS = List.of(
            new Unit("cfs", 0.028316846592),
            new Unit("m3/s", 1),
            new Unit("kcfs", 28.316846592),
            new Unit("L/s", 0.001),
            new Unit("ML/d", 1 / 86.4),
            new Unit("acre-feet per day", 1233.48183754752 / 86400));

    private static final List<Dating> DATINGS = List.of(
            new Dating("Date", LocalDate::toString),
            new Dating("Timestep", LocalDate::toString),
            new Dating("Year,DOY", day -> day.getYear() + "," + day.getDayOfYear()),
            new Dating("Year,Month,Day", day -> day.getYear() + "," + day.getMonth() + "," + day.getDayOfMonth()),
            new Dating("WY,Month,Day", day -> "2020," + day.getMonthValue() + "," + day.getDayOfMonth()),
            new Dating("WY,DOWY", day -> "2020," + ChronoUnit.DAYS.between(LocalDate.of(2019, 9, 30), day)));

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Map<LocalDate, Double> river(Random random) {
        Map<LocalDate, Double> flows = new TreeMap<>();
        for (int i = 0; i < DAYS; i++) {
            if (random.nextInt(10) > 0) {
                flows.put(FIRST.plusDays(i), 0.2 + 0.1 * random.nextDouble());
            }
        }
        return flows;
    }

    private static String saved(Map<LocalDate, Double> flows, Random random) {
        Unit unit = any(random, UNITS);
        String missing = any(random, List.of("", "M", "-999", "-901", "-9999.0", "99999", "998877", "1e30", "Ice"));
        Function<LocalDate, String> cell = day -> flows.containsKey(day)
                ? BigDecimal.valueOf(flows.get(day) / unit.m3s()).toPlainString()
                        + any(random, List.of("", "", "", " E", "e", "*"))
                : missing;
        return random.nextInt(4) == 0 ? wide(unit, cell, missing) : tall(unit, cell, random);
    }

    private static String wide(Unit unit, Function<LocalDate, String> cell, String padding) {
        StringBuilder text = new StringBuilder("Units,YEAR,MONTH");
        IntStream.rangeClosed(1, 31).forEach(day -> text.append(",FLOW").append(day));
        for (LocalDate month = FIRST; month.isBefore(FIRST.plusDays(DAYS)); month = month.plusMonths(1)) {
            text.append("\n" + unit.spelling() + "," + month.getYear() + "," + month.getMonthValue());
            for (int day = 0; day < 31; day++) {
                text.append(',').append(day < month.lengthOfMonth() ? cell.apply(month.plusDays(day)) : padding);
            }
        }
        return text.toString();
    }

    private static String tall(Unit unit, Function<LocalDate, String> cell, Random random) {
        Dating dating = any(random, DATINGS);
        List<String> times =
                any(random, List.of(List.of("--:--"), List.of("12", "24"), List.of("0000", "0700", "0715")));
        boolean withStage = random.nextBoolean();
        List<String> rows = new ArrayList<>();
        FIRST.datesUntil(FIRST.plusDays(DAYS)).forEach(day -> {
            String date = dating.cells().apply(day);
            // Uneven readings are bounded at both midnights, so that the next day's flow does not reach in.
            List<String> all = new ArrayList<>(times);
            if (times.size() == 3) {
                all.add("2400");
            }
            all.forEach(time -> rows.add(date + "," + time + (withStage ? ",Discharge," : ",") + cell.apply(day)));
            if (withStage) {
                rows.add(date + "," + times.get(0) + ",Water level,1.5");
            }
        });
        Collections.shuffle(rows, random);
        return dating.headings() + ",Hour" + (withStage ? ",Parameter,Value (" : ",Flow (") + unit.spelling() + ")\n"
                + String.join("\n", rows);
    }

    private static DailyDischarge read(String text) {
        return DischargeReader.read(SourceFile.of("flow.csv", text), null, null, note -> {});
    }

    @Test
    void everyWayOfSavingARecordGivesItsDays() {
        Random random = new Random(18);
        for (int trial = 0; trial < 150; trial++) {
            Map<LocalDate, Double> flows = river(random);
            String text = saved(flows, random);

            Map<LocalDate, Double> read = read(text).values();

            assertThat(read.keySet()).as(text).isEqualTo(flows.keySet());
            flows.forEach((day, m3s) -> assertThat(read.get(day)).as(text).isCloseTo(m3s, within(1e-12)));
        }
    }

    @Test
    void noDamageGivesAnythingButDaysOrAMessage() {
        Random random = new Random(19);
        List<String> scraps = List.of(
                "",
                ",",
                "\n",
                "9",
                "-",
                ".",
                ":",
                "E",
                "<",
                "0",
                "25",
                "366",
                "1e999",
                "\u0663",
                " ",
                "WY",
                "Jan",
                "(",
                "2020",
                "min",
                "9".repeat(500),
                "a ".repeat(500),
                "1,".repeat(40));
        int rounds = Integer.getInteger("fuzz.rounds", 600);
        int read = 0;
        for (int trial = 0; trial < rounds; trial++) {
            StringBuilder text = new StringBuilder(
                    saved(river(random), random).lines().limit(12).collect(Collectors.joining("\n")));
            for (int hit = random.nextInt(3); hit >= 0; hit--) {
                int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(80, text.length()));
                text.replace(at, at + random.nextInt(3), any(random, scraps));
            }
            try {
                assertThat(read(text.toString()).summary(null).meanM3s())
                        .as(text.toString())
                        .isFinite();
                read++;
            } catch (InputException refused) {
                assertThat(refused).hasMessageStartingWith("flow.csv");
            }
        }
        assertThat(read).isBetween(rounds / 20, rounds - rounds / 20);
    }
}
