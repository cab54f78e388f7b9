package io.tailwater.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.InputException;
import io.tailwater.table.ReadingSummary;
import io.tailwater.table.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A study's survey as people save it. */
class SavedSurveysTest {
    private static final int FUZZ_ROUNDS = Integer.getInteger("fish.fuzz.rounds", 2_000);
    private static final List<String> ROMAN = List.of("0", "I", "II", "III", "IV", "V");
    private static final VonBertalanffy GROWTH = new VonBertalanffy(800, 0.2, -0.5);
    private static final Map<Integer, Double> CATCH = Map.of(1, 32.0, 2, 16.0, 3, 8.0, 4, 4.0, 5, 4.0);

    private final List<String> notes = new ArrayList<>();

    private FishSurvey read(String text, Map<String, List<String>> where) {
        return SurveyReader.readByYear(
                SourceFile.of("fish.csv", text.replace('~', '\n')),
                where,
                SurveyColumns.GUESSED,
                true,
                null,
                notes::add);
    }

    @Test
    void oneSurveySavedInManyWaysGivesOneResult() {
        for (int seed = 0; seed < 200; seed++) {
            String text = saved(new Random(seed * 7919L + 100_003));
            FishSurvey survey = read(text, Map.of());
            assertThat(survey.countsByAge()).as(text).isEqualTo(CATCH);
            assertThat(survey.fitGrowth().curve().asymptoteMm()).as(text).isCloseTo(800, within(0.01));
        }
    }

    @Test
    void growthTakesEachRowOnceIfTheRowsAreMeansOrOneHasNoCount() {
        for (String rows : List.of("F,1,190,30~M,1,180,20", "F,1,190,30~F,1,180,")) {
            String text = "sex,age,tl,n~" + rows + "~F,2,330,9~F,3,450,4~F,4,510,2";
            assertThat(read(text, Map.of()).fitGrowth().curve())
                    .isEqualTo(read(text.replace("tl,n", "tl,net"), Map.of())
                            .fitGrowth()
                            .curve());
        }
    }

    /** Of each age, three quarters are 5 mm under the curve and the rest 15 mm over, so only all the fish fit it. */
    private static String saved(Random random) {
        int ageStyle = random.nextInt(6);
        int lengthStyle = random.nextInt(5);
        boolean counted = random.nextBoolean();
        List<String> rows = new ArrayList<>();
        for (int age = 1; age <= CATCH.size(); age++) {
            for (int quarters : new int[] {3, 1}) {
                int fish = CATCH.get(age).intValue() * quarters / 4;
                double mm = GROWTH.lengthAt(age) + (quarters == 3 ? -5 : 15);
                for (int i = 0; i < (counted ? 1 : fish); i++) {
                    rows.add(age(age, ageStyle) + "," + length(mm, lengthStyle, random) + (counted ? "," + fish : ""));
                }
            }
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            String code = List.of("-1", "-9", "-99", "999", "9999", "?", "unk").get(random.nextInt(7));
            rows.add(code + "," + length(400, lengthStyle, random) + (counted ? ",2" : ""));
        }
        if (random.nextBoolean()) {
            rows.add((ageStyle == 5 ? ">=72" : ">=6") + "," + length(700, lengthStyle, random) + (counted ? ",9" : ""));
        }
        Collections.shuffle(rows, random);
        return (ageStyle == 5 ? "Age (months)" : "Age") + ","
                + List.of("TL", "Length (cm)", "\"Length (\"\")\"", "length", "length,Length_Unit")
                        .get(lengthStyle)
                + (counted ? "," + List.of("n", "Qty", "Tally").get(random.nextInt(3)) : "")
                + "\n" + String.join("\n", rows);
    }

    private static String age(int age, int style) {
        return List.of("" + age, age + "+", ROMAN.get(age), "age-" + age, age + " yr", "" + 12 * age)
                .get(style);
    }

    private static String length(double mm, int style, Random random) {
        int unit = style < 3 ? style : random.nextInt(3);
        double value = Math.rint(mm / new double[] {1, 10, 25.4}[unit] * 1e7) / 1e7;
        return value
                + (style < 3
                        ? ""
                        : (style == 3 ? " " : ",") + List.of("mm", "cm", "in").get(unit));
    }

    @Test
    void theReadingSaysWhichColumnsAndRowsWereUsed() {
        ReadingSummary reading = read(
                        "river,age,length,unit~A,1,20,cm~B,1,21,cm~A,99,30,cm~A,2,0,cm~A,3,40,cm",
                        Map.of("river", List.of("A")))
                .reading();
        assertThat(reading.columns())
                .contains(
                        new ReadingSummary.UsedColumn("age", "age", "years"),
                        new ReadingSummary.UsedColumn("length", "length", "cm"));
        assertThat(reading.leftOut())
                .containsExactly(
                        new ReadingSummary.LeftOut("column \"river\" is not \"A\"", 1, List.of(3)),
                        new ReadingSummary.LeftOut("no value in column \"age\"", 1, List.of(4)));
        assertThat(String.join(" ", reading.interpretations()))
                .contains("99 was read as a code", "0 was read as not measured", "read in cm");
    }

    @Test
    void aPlainTableNeedsNoInterpretation() {
        assertThat(read("age,length_cm~1,20~2,30~3,40", Map.of()).reading().interpretations())
                .isEmpty();
        assertThat(notes).isEmpty();
    }

    @Test
    void aPlusGroupWasNotSampledByAge() {
        FishSurvey survey = read("age,length~1,200~1,210~2,300~3+,500~3+,600", Map.of());
        assertThat(survey.countsByAge()).isEqualTo(Map.of(1, 2.0, 2, 1.0));
        assertThat(survey.sampled("", 2)).isTrue();
        assertThat(survey.sampled("", 3)).isFalse();
    }

    @Test
    void aStudyIsToldOfItsOwnKeys() {
        read("sp,age,length~wae,1,20~yep,2,30", Map.of());
        assertThat(String.join(" ", notes)).contains("wae, yep. Keep one with fish.where", "fish.length_unit");
    }

    @Test
    @Timeout(150)
    void anyCellsGiveASurveyOrARefusal() {
        List<String> headings = List.of(
                "age",
                "Age (months)",
                "length",
                "midLength",
                "TL (in)",
                "unit",
                "length unit",
                "n",
                "Qty",
                "age1",
                "age2",
                "age3",
                "9+",
                "X2018",
                "2019",
                "100-199",
                "200-299",
                ">300",
                "FishID",
                "sp",
                "year");
        List<String> pieces = List.of(
                "0", "1", "2", "7", "99", "150", "9999999", ".", ",", "-", "+", " ", ">", "<", "=", "[", ")", "/", "x",
                "iv", "age", "yoy", "cm", "in", "mo", "d", "e+0", "inf", "to", "\u2265", "\u2013", "?", "''");
        Random random = new Random(18);
        int read = 0;
        for (int round = 0; round < FUZZ_ROUNDS; round++) {
            List<String> header = new ArrayList<>(List.of("age", "length").subList(random.nextInt(3), 2));
            random.ints(random.nextInt(5), 0, headings.size()).forEach(i -> header.add(headings.get(i)));
            StringBuilder text = new StringBuilder(String.join("\t", header));
            for (int row = random.nextInt(14); row >= 0; row--) {
                text.append(IntStream.range(0, header.size())
                        .mapToObj(column -> random.nextInt(5) > 0
                                ? pieces.get(random.nextInt(6))
                                : random.ints(random.nextInt(6), 0, pieces.size())
                                        .mapToObj(pieces::get)
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("\t", "\n", "")));
            }
            try {
                SourceFile file = SourceFile.of("fish.tsv", text.toString());
                FishSurvey survey = random.nextBoolean()
                        ? SurveyReader.readByYear(
                                file, Map.of(), SurveyColumns.GUESSED, random.nextBoolean(), null, note -> {})
                        : SurveyReader.readWithUnaged(file, Map.of(), SurveyColumns.GUESSED, true, null, note -> {});
                assertThat(survey.countsByAge().keySet()).allMatch(age -> age >= 0 && age <= SurveyReader.MAX_AGE);
                read++;
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
        assertThat(read).isGreaterThan(FUZZ_ROUNDS / 50);
    }
}
