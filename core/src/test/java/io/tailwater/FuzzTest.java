package io.tailwater;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyFiles;
import io.tailwater.table.NumberGrid;
import io.tailwater.table.SourceFile;
import io.tailwater.workbench.AnalysisRequest;
import io.tailwater.workbench.Workbench;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages good files at random. Whatever comes of it must be read, or refused with a message. The system property {@code
 * tailwater.fuzz} sets another seed, and 20 times the trials.
 */
class FuzzTest {
    private static final long SEED = Long.getLong("tailwater.fuzz", 0);
    private static final Pattern WORD = Pattern.compile("[\\w.+-]+");
    private static final List<String> SCRAPS = List.of(
            "",
            "0",
            "-1",
            "1",
            "0.5",
            "1e308",
            "1e-320",
            "2147483648",
            "NaN",
            ".inf",
            "null",
            "fit",
            "none",
            "true",
            "[]",
            "{}",
            "[0, 0]",
            "[[1]]",
            "*a",
            "&a 1",
            "!!binary x",
            "\"",
            "'",
            ",",
            ";",
            "\t",
            "\n",
            ": ",
            "#",
            "\0",
            "\u0663",
            "\ud83d\udc1f",
            "2021-02-30");

    private static void fuzz(String text, int trials, Consumer<String> reader) {
        List<java.util.regex.MatchResult> words = WORD.matcher(text).results().toList();
        Random random = new Random(SEED);
        Map<String, String> faults = new TreeMap<>();
        int refused = 0;
        int all = SEED == 0 ? trials : 20 * trials;
        for (int trial = 0; trial < all; trial++) {
            java.util.regex.MatchResult word = words.get(random.nextInt(words.size()));
            String scrap = random.nextInt(4) == 0
                    ? words.get(random.nextInt(words.size())).group()
                    : SCRAPS.get(random.nextInt(SCRAPS.size()));
            int end = Math.min(text.length(), word.end() + (random.nextInt(6) == 0 ? random.nextInt(40) : 0));
            try {
                reader.accept(text.substring(0, word.start()) + scrap + text.substring(end));
            } catch (InputException e) {
                assertThat(e.getMessage()).isNotBlank();
                refused++;
            } catch (RuntimeException e) {
                faults.put(
                        e + " at "
                                + Arrays.stream(e.getStackTrace())
                                        .filter(at -> at.getClassName().startsWith("io.tailwater"))
                                        .findFirst(),
                        text.substring(Math.max(0, word.start() - 30), end) + " -> " + scrap);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(refused).isBetween(1, all - 1);
    }

    private static String example(String name) {
        return SourceFile.read(TestFiles.example(name)).text(note -> {}).replaceAll("(?m)^ *#.*\n", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"coosa.yaml", "coosa-harvest.yaml", "ocmulgee-removal.yaml", "rare-darter.yaml"})
    void aDamagedStudyIsFittedOrRefused(String name) {
        fuzz(example(name), 150, TestFiles::fit);
    }

    @Test
    void aDamagedStudyOfFilesIsReadOrRefused() {
        fuzz(example("simulated/decision.yaml"), 300, text -> Study.read(SourceFile.of("study.yaml", text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"inspect", "fit-catch-curve"})
    void aDamagedFishTableIsAnalyzedOrRefused(String analysis) {
        String table =
                "age,count,length (mm),weight\n1,80,200,90\n2,41,300,310\n3,19,380,640\n4,9,440,990\n5,5,490,1400\n";
        fuzz(
                table,
                300,
                text -> Workbench.find(analysis)
                        .orElseThrow()
                        .run(
                                new AnalysisRequest(Map.of(), Map.of("file", SourceFile.of("fish.csv", text))),
                                AnalysisRequest.Gauges.NONE)
                        .display());
    }

    @Test
    void aDamagedMatrixIsReadOrRefused() {
        fuzz(
                "stage,young,old\nyoung,0.1,2.5\nold,0.3,0.8\n",
                500,
                text -> NumberGrid.read(SourceFile.of("matrix.csv", text), note -> {}));
    }

    @Test
    void aDamagedSavedFitIsUsedOrRefused() {
        Study study = Study.read(SourceFile.of("study.yaml", """
                name: a
                uncertainty: true
                population: {growth: {from: g.json}, survival: 0.8, fecundity: {intercept: -4, slope: 2.9}, size_classes: {width: 150}, mature_from: 400}"""));
        String saved = """
                {"n": 50, "parameters": {"Linf": {"estimate": 1000, "se": 20}, "K": {"estimate": 0.15, "se": 0.01}, "t0": {"estimate": -0.5, "se": 0.1}},
                 "covariance": [[400, -0.1, 0], [-0.1, 0.0001, 0], [0, 0, 0.01]]}""";
        fuzz(
                saved,
                300,
                text -> study.fit(
                        new StudyFiles(null, null, Map.of("g.json", SourceFile.of("g.json", text))).data(study),
                        RunOptions.NONE));
    }
}
