package io.tailwater.demography;

import static io.tailwater.TestFiles.assertClose;
import static io.tailwater.TestFiles.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.TestFiles;
import io.tailwater.stats.Estimate;
import io.tailwater.stats.Span;
import io.tailwater.table.SourceFile;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real data sets, against FSA, popbio and base R. */
class FitsAgainstRTest {
    private static FishSurvey survey(JsonNode each) {
        JsonNode inputs = each.get("inputs");
        Map<String, List<String>> where = inputs.path("where")
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> List.of(entry.getValue().asText())));
        SurveyColumns columns = new SurveyColumns(
                inputs.path("age_column").textValue(),
                inputs.path("count_column").textValue(),
                inputs.path("length_column").textValue(),
                null);
        return SurveyReader.read(
                SourceFile.read(TestFiles.shared("data/fish/" + each.get("data").asText())),
                where,
                columns,
                columns.length() != null,
                note -> {});
    }

    @TestFactory
    Stream<DynamicTest> vonBertalanffyFitsMatchNls() {
        return TestFiles.casesFromR(
                "growth",
                inputs -> inputs.get("model").asText().equals("von_bertalanffy")
                        && inputs.get("error").asText().equals("additive"),
                each -> {
                    GrowthFit fit = survey(each).fitGrowth();
                    JsonNode r = each.get("expected");
                    assertThat(fit.n()).isEqualTo(r.get("n").asInt());
                    assertClose(fit.rss(), r.get("rss").asDouble(), 1e-9);
                    fit.parameters().forEach((name, value) -> {
                        assertClose(value.estimate(), r.get(name).asDouble(), 1e-5);
                        assertClose(value.se(), r.get("se_" + name).asDouble(), 1e-4);
                    });
                });
    }

    @TestFactory
    Stream<DynamicTest> catchCurvesMatchFsa() {
        return TestFiles.casesFromR(
                "catch_curve", inputs -> !inputs.get("weighted").asBoolean(), each -> {
                    JsonNode inputs = each.get("inputs");
                    CatchCurve curve = CatchCurve.fit(CatchAtAge.of(
                            survey(each).countsByAge(),
                            new Span(
                                    inputs.get("min_age").asInt(),
                                    inputs.get("max_age").asInt()),
                            ZeroCatches.valueOf(
                                    inputs.get("zero_catches").asText().toUpperCase(Locale.ROOT))));
                    JsonNode r = each.get("expected");
                    Estimate z = curve.parameters().get("Z");
                    assertClose(
                            List.of(
                                    z.estimate(),
                                    z.se(),
                                    z.lower(),
                                    z.upper(),
                                    curve.annualSurvival(),
                                    curve.rSquared()),
                            Stream.of("Z", "se_Z", "Z_lower95", "Z_upper95", "S", "r_squared")
                                    .map(key -> r.get(key).asDouble())
                                    .toList(),
                            1e-7);
                    assertClose(
                            curve.ages().stream().map(age -> age.residual()).toList(),
                            numbers(r.get("residual")),
                            1e-7);
                    assertClose(
                            curve.ages().stream()
                                    .map(age -> age.studentizedResidual())
                                    .toList(),
                            numbers(r.get("studentized_internal")),
                            1e-7);
                });
    }

    @TestFactory
    Stream<DynamicTest> eigenAnalysesMatchPopbio() {
        return TestFiles.casesFromR("matrix_eigen", inputs -> true, each -> {
            EigenAnalysis eigen = EigenAnalysis.of(new PopulationMatrix(each.at("/inputs/matrix")
                    .valueStream()
                    .map(TestFiles::numbers)
                    .toList()));
            JsonNode r = each.get("expected");
            assertClose(eigen.lambda(), r.get("lambda").asDouble(), 1e-9);
            assertClose(eigen.stableStage(), numbers(r.get("stable_stage")), 1e-7);
            assertClose(
                    eigen.reproductiveValue().stream()
                            .map(v -> v / eigen.reproductiveValue().get(0))
                            .toList(),
                    numbers(r.get("reproductive_value")),
                    1e-7);
            for (int row = 0; row < eigen.stableStage().size(); row++) {
                assertClose(
                        eigen.sensitivity().get(row),
                        numbers(r.get("sensitivity").get(row)),
                        1e-7);
                assertClose(
                        eigen.elasticity().get(row), numbers(r.get("elasticity").get(row)), 1e-7);
            }
        });
    }
}
