package io.tailwater.stats;

import static io.tailwater.TestFiles.assertClose;
import static io.tailwater.TestFiles.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.TestFiles;
import io.tailwater.table.Column;
import io.tailwater.table.SourceFile;
import io.tailwater.table.Table;
import io.tailwater.table.TableReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class RegressionTest {
    @TestFactory
    Stream<DynamicTest> estimatesAndDiagnosticsMatchR() {
        return TestFiles.casesFromR("multiple_regression", inputs -> true, each -> {
            Table table = TableReader.read(
                    SourceFile.read(
                            TestFiles.shared("data/fish/" + each.get("data").asText())),
                    heading -> false,
                    note -> {});
            List<double[]> columns = Stream.concat(
                            Stream.of(each.at("/inputs/response")),
                            each.at("/inputs/predictors").valueStream())
                    .map(term -> values(table, term.asText()))
                    .toList();
            int[] complete = IntStream.range(0, table.rows())
                    .filter(row -> columns.stream().noneMatch(column -> Double.isNaN(column[row])))
                    .toArray();
            List<double[]> kept = columns.stream()
                    .map(column -> Arrays.stream(complete)
                            .mapToDouble(row -> column[row])
                            .toArray())
                    .toList();
            Regression fit =
                    Regression.fit(kept.get(0), kept.subList(1, kept.size())).orElseThrow();
            JsonNode r = each.get("expected");
            int size = kept.size();
            assertClose(
                    IntStream.range(0, size)
                            .mapToObj(j -> fit.coefficient(j).estimate())
                            .toList(),
                    numbers(r.get("coefficients")),
                    1e-6);
            assertClose(
                    IntStream.range(0, size)
                            .mapToObj(j -> fit.coefficient(j).se())
                            .toList(),
                    numbers(r.get("se")),
                    1e-6);
            assertClose(IntStream.range(0, size).mapToObj(fit::pValue).toList(), numbers(r.get("p")), 1e-6);
            assertClose(
                    IntStream.range(1, size).mapToObj(fit::varianceInflation).toList(), numbers(r.get("vif")), 1e-6);
            assertClose(fit.conditionIndices(), numbers(r.get("condition_indices")), 1e-6);
            assertClose(
                    Aicc.WITH_SIGMA.of(fit.n(), fit.rss(), size), r.get("aicc").asDouble(), 1e-6);
        });
    }

    private static double[] values(Table table, String term) {
        Column column = table.column(term.replaceAll("log\\((.*)\\)", "$1"));
        return IntStream.range(0, table.rows())
                .mapToDouble(row -> term.startsWith("log(") ? Math.log(column.number(row, "")) : column.number(row, ""))
                .toArray();
    }

    @Test
    void akaikeWeightsMatchTable4OfSakarisAndIrwin() {
        assertThat(Aicc.weights(-30.924, -25.267, -25.240, -25.003, -23.435, -22.755, -22.577, -21.323, -19.111))
                .containsExactly(
                        new double[] {0.809, 0.048, 0.047, 0.042, 0.019, 0.014, 0.012, 0.007, 0.002}, within(0.0006));
    }

    @Test
    void thePapersAiccGivesTheGapsOfTable4FromTheFitsOfTable3() {
        // RSS is (1 - R2) times a total that all models share. R2 is printed to three decimals.
        double ageAlone = Aicc.COEFFICIENTS_ONLY.of(17, 1 - 0.729, 2);
        assertThat(ageAlone - Aicc.COEFFICIENTS_ONLY.of(17, 1 - 0.887, 3)).isCloseTo(11.813, within(0.11));
        assertThat(ageAlone - Aicc.COEFFICIENTS_ONLY.of(17, 1 - 0.871, 4)).isCloseTo(11.813 - 5.684, within(0.11));
    }

    @Test
    void aConstantOrDependentPredictorGivesNoFit() {
        double[] x = {1, 2, 3, 4, 5};
        assertThat(Regression.fit(x, List.of(new double[5]))).isEmpty();
        assertThat(Regression.fit(x, List.of(new double[] {7, 7, 7, 7, 7}))).isEmpty();
        assertThat(Regression.fit(x, List.of(x, new double[] {3, 5, 7, 9, 11}))).isEmpty();
    }
}
