package io.tailwater.workbench.internal.abundance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import io.tailwater.workbench.Bench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One survey has one result however it is written down, and no table ends in anything but a result or a reason. */
class FieldSheetPropertiesTest {
    private static final int FUZZ_ROUNDS = Integer.getInteger("fuzz.rounds", 2_000);
    private static final List<IntFunction<String>> LABELS = List.of(
            String::valueOf,
            n -> "P" + n,
            n -> "Pass " + n,
            n -> List.of("1st", "2nd", "3rd", "4th").get(n - 1),
            n -> List.of("first", "second", "third", "fourth").get(n - 1),
            n -> "run " + List.of("I", "II", "III", "IV").get(n - 1));

    private final Random random = new Random(18);

    @Test
    void passesGiveOneEstimateInEveryLayout() {
        for (int round = 0; round < 100; round++) {
            int[] catches = {20 + random.nextInt(20), random.nextInt(12), random.nextInt(2) * random.nextInt(5)};
            IntFunction<String> label = any(LABELS);
            List<String> fish = new ArrayList<>(List.of("elsewhere,4,BKT,70".replace("4", label.apply(4))));
            List<String> tallies = new ArrayList<>(List.of("here," + label.apply(4) + ",BKT,NA"));
            for (int pass = 1; pass <= 3; pass++) {
                String start = "here," + label.apply(pass) + ",";
                String other = start + any(List.of("BNT,", "NO FISH,", "nfc,"));
                fish.add(other);
                fish.addAll(Collections.nCopies(catches[pass - 1], start + "BKT,80"));
                tallies.add(catches[pass - 1] == 0 ? other + "0" : start + "BKT," + catches[pass - 1]);
            }
            String typed = catches[0] + "," + catches[1] + "," + catches[2];
            JsonNode expected = Bench.json("removal", null, "catches=" + typed).get("abundance");
            for (SourceFile file : List.of(
                    shuffled("site,pass,species,length", fish),
                    shuffled("site,pass,species,count", tallies),
                    shuffled(
                            "site,species," + joined(4, ",", label),
                            List.of("here,BKT," + typed + ",NA", "here,BNT,1,0,0,", "elsewhere,BKT,9,5,2,1")))) {
                assertThat(Bench.json("removal", file, "where=site=here", "where=species=BKT")
                                .get("abundance"))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void markedFishGiveOneEstimateInEveryLayout() {
        for (int round = 0; round < 50; round++) {
            IntFunction<String> label = any(LABELS);
            IntFunction<String> date =
                    any(List.of(n -> "2021-04-1" + n, n -> "2" + n + "-Apr", n -> "4/2" + n + "/21"));
            List<String> strings = new ArrayList<>();
            List<String> columns = new ArrayList<>();
            List<String> tags = new ArrayList<>();
            List<String> flags = new ArrayList<>();
            int[][] totals = new int[5][2];
            for (int fish = 1; fish <= 40; fish++) {
                int history = fish == 1 ? 15 : 1 + random.nextInt(15);
                IntFunction<String> digit = n -> String.valueOf(history >> (n - 1) & 1);
                strings.add(fish + "," + joined(4, "", digit));
                columns.add(fish + "," + joined(4, ",", digit));
                for (int n = 1; n <= 4; n++) {
                    if (digit.apply(n).equals("1")) {
                        boolean isMarked = history % (1 << (n - 1)) > 0;
                        tags.add(date.apply(n) + ",T" + fish);
                        flags.add(label.apply(n) + "," + (isMarked ? "YES" : any(List.of("NO", ""))));
                        totals[n][0]++;
                        totals[n][1] += isMarked ? 1 : 0;
                    }
                }
            }
            IntFunction<String> counts = n -> "," + totals[n][0] + "," + (n == 1 ? "" : totals[n][1]);
            double products = 0;
            double marks = 0;
            double recaptures = 0;
            for (int[] sample : totals) {
                products += sample[0] * marks;
                marks += sample[0] - sample[1];
                recaptures += sample[1];
            }
            for (SourceFile file : List.of(
                    shuffled("fish,ch", strings),
                    shuffled("fish," + joined(4, ",", n -> "occasion " + n), columns),
                    shuffled("date,tag", tags),
                    shuffled("sample,recap", flags),
                    shuffled(
                            "date,caught,recaps",
                            List.of(joined(4, ";", n -> date.apply(n) + counts.apply(n))
                                    .split(";"))))) {
                assertThat(Bench.json("schnabel", file).at("/schnabel/estimate").asDouble())
                        .isEqualTo(Math.max(40, products / recaptures));
            }
        }
    }

    @Test
    @Timeout(300)
    void anyTableGivesAResultOrAReason() {
        List<List<String>> starts = List.of(
                List.of(
                        "removal",
                        "site,pass,species,length",
                        "a,1,x,50",
                        "a,1,y,60",
                        "a,2,x,55",
                        "b,1,x,70",
                        "b,2,NFC,"),
                List.of("removal", "site,species,P1,P2,P3,effort1,effort2,effort3", "a,x,9,4,1,5,5,5"),
                List.of(
                        "depletion",
                        "date,time,pass,catch,effort",
                        "4/1/21,9:00,1,9,5",
                        "4/2/21,9:00,2,4,5",
                        "4/3/21,9:00,3,1,5"),
                List.of("depletion", "month,day,species,catch", "6,29,x,9", "6,30,x,4", "7,1,x,1"),
                List.of(
                        "density",
                        "site,pass,species,count,area,unit",
                        "a,1,x,5,100,m2",
                        "a,2,x,3,100,m2",
                        "b,1,y,4,90,m2"),
                List.of("mark-recapture", "sample,tag,recap,dead,count", "1,a,no,,1", "1,b,no,,1", "2,a,yes,,1"),
                List.of("mark-recapture", "marked,caught,recaptured", "9,8,2"),
                List.of("schnabel", "date,species,tag", "1-May,x,a", "1-May,x,b", "2-May,x,a", "3-May,y,c"),
                List.of("schnabel", "ch,freq", "101,3", "011,2", "110,1"),
                List.of("schnabel", "date,caught,recaps,newmarks", "2021-04-01,9,,9", "2021-04-02,9,2,7"));
        List<String> cells =
                List.of(("|NA|0|1|2|3|-1|1.5|999999999|99999999999|1e308|II|first|P0|2nd|٣|²|no fish|none|yes|recap"
                                + "|0110|31-Feb|Dec 31|25:99|12/13/14|1 1 999999999|2022-06-06 10:00|5 ha|km|pass|date|year|day|site"
                                + "|species|count|length|sample|tag|pass2|second|effort|area|" + "1a".repeat(400))
                        .split("\\|"));
        int results = 0;
        for (int round = 0; round < FUZZ_ROUNDS; round++) {
            List<String> start = any(starts);
            List<String[]> rows =
                    start.stream().skip(1).map(row -> row.split(",", -1)).collect(Collectors.toList());
            rows.add(any(rows).clone());
            rows.remove(random.nextInt(2) == 0 ? rows.size() - 1 : 1 + random.nextInt(rows.size() - 1));
            for (int change = random.nextInt(4); change > 0; change--) {
                String[] row = any(rows);
                row[random.nextInt(row.length)] = any(cells);
            }
            String text = rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
            List<String> options = new ArrayList<>(start.get(0).equals("density") ? List.of("habitat=1e6") : List.of());
            if (random.nextInt(3) == 0) {
                options.add(any(List.of(
                        "where=species=x",
                        "by=site",
                        "by=species",
                        "passes=3",
                        "site=site",
                        "count=none",
                        "pass=date")));
            }
            try {
                Bench.json(start.get(0), SourceFile.of("fish.csv", text), options.toArray(String[]::new));
                results++;
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            } catch (RuntimeException crash) {
                throw new AssertionError(start.get(0) + " " + options + "\n" + text, crash);
            }
        }
        assertThat(results).isGreaterThan(FUZZ_ROUNDS / 5);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String joined(int count, String between, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(between));
    }

    private SourceFile shuffled(String header, List<String> rows) {
        List<String> lines = new ArrayList<>(rows);
        Collections.shuffle(lines, random);
        return SourceFile.of("fish.csv", header + "\n" + String.join("\n", lines));
    }
}
