package io.tailwater.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import io.tailwater.TestFiles;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.report.Json;
import io.tailwater.stats.LogisticRegression;
import io.tailwater.table.Column;
import io.tailwater.table.SourceFile;
import io.tailwater.table.TableReader;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The fishery analyses against FSA, rFAMS and base R. */
class FisheryAgainstRTest {
    private static final String STOCK = "linf=@Linf k=@K t0=@t0 max-age=@max_age weight-intercept=@wl_intercept"
            + " weight-slope=@wl_slope recruits=@recruits cm=@cm ";

    private static List<JsonNode> rows(JsonNode array) {
        return array.valueStream().toList();
    }

    private static String species(ReferenceCase each) {
        return "species=" + each.input("species").asText().split(" ", 2)[0];
    }

    private static void checkReaching(ReferenceCase each, List<JsonNode> rows) {
        for (int i = 0; i < each.input("lengths_of_interest").size(); i++) {
            each.checkRows(
                    rows, "n_reaching_" + each.input("lengths_of_interest").get(i) + "=reaching/" + i + "/number");
        }
    }

    @TestFactory
    Stream<DynamicTest> yieldUnderAMinimumLength() {
        return ReferenceCase.each("ypr_minimum_length", each -> {
            String options = STOCK + "min-length=@min_length cf=@cf lengths=@lengths_of_interest";
            List<JsonNode> rows = rows(each.run("yield", options + " recruits-at=@recruits_counted_at")
                    .get("rows"));
            each.checkRows(rows, "cf cm F M Z exploitation yield_g");
            each.check(rows.get(0), "age_at_limit");
            if (each.input("recruits_counted_at").asText().equals("t0")) {
                checkRickersCounts(each, rows, rows(each.run("yield", options).get("rows")));
            } else {
                each.checkRows(rows, "n_reaching_limit n_harvested n_natural_deaths mean_weight_g mean_length_mm");
                checkReaching(each, rows);
            }
        });
    }

    /**
     * For recruits counted at t0, rFAMS scales the yield by e^(M t0) but not the counts, which makes the harvested fish 15%
     * lighter. Here the counts are scaled too, and the fish weigh the same wherever recruits are counted.
     */
    private static void checkRickersCounts(ReferenceCase each, List<JsonNode> rows, List<JsonNode> fromAge0) {
        double factor =
                Math.exp(rows.get(0).get("M").asDouble() * each.input("t0").asDouble());
        for (String count : List.of("n_reaching_limit", "n_harvested", "n_natural_deaths")) {
            each.check(
                    count,
                    rows.stream().map(row -> new DoubleNode(row.get(count).asDouble() / factor)));
        }
        TestFiles.assertClose(
                rows.get(1).get("mean_weight_g").asDouble(),
                fromAge0.get(1).get("mean_weight_g").asDouble(),
                1e-12);
    }

    @TestFactory
    Stream<DynamicTest> yieldUnderASlot() {
        return ReferenceCase.each("ypr_slot", each -> {
            JsonNode rows = each.run(
                            "slot-limit",
                            STOCK
                                    + "min-length=@recruitment_length slot=@slot_lower slot=@slot_upper cf-below=@cf_below"
                                    + " cf-inside=@cf_inside cf-above=@cf_above lengths=@lengths_of_interest")
                    .get("rows");
            JsonNode row = rows.get(0);
            each.check(
                    row,
                    "yield_total_g=yield_g n_harvested_total=n_harvested n_natural_deaths_total=n_natural_deaths"
                            + " n_dying_before_recruitment");
            each.checkRows(
                    List.of(row.get("below"), row.get("inside"), row.get("above")),
                    "age_entering n_entering exploitation yield_g n_harvested n_natural_deaths mean_weight_g mean_length_mm");
            checkReaching(each, rows(rows));
        });
    }

    @TestFactory
    Stream<DynamicTest> dynamicPool() {
        return ReferenceCase.each("dynamic_pool", each -> {
            JsonNode pool =
                    each.run("dynamic-pool", STOCK + "min-length=@min_length cf=@cf cm-age-0=@cm_age_0 years=@years");
            for (String name : each.expectedNames()) {
                each.checkRows(
                        rows(pool.get(name.startsWith("year") ? "years" : "ages")),
                        name + "=" + name.replaceFirst("^(final|yearly)_", ""));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> spawningPotential() {
        return ReferenceCase.each("spawning_potential_ratio", each -> {
            double years = each.input("age_entering_fishery").asDouble()
                    - each.input("t0").asDouble();
            double limit =
                    each.input("Linf").asDouble() * -Math.expm1(-each.input("K").asDouble() * years);
            JsonNode result = each.run(
                    "spr",
                    "linf=@Linf k=@K t0=@t0 max-age=@max_age fecundity-form=linear fecundity-intercept=@fecundity_intercept"
                            + " fecundity-slope=@fecundity_slope_per_mm female-share=@proportion_female recruits=1"
                            + " spawning=@proportion_spawning_from_age_1 recruit-age=1 min-length=" + limit
                            + " cm=" + -Math.expm1(-each.input("M").asDouble())
                            + " cf=" + -Math.expm1(-each.input("F").asDouble()));
            each.check(
                    result.at("/rows/0"), "spr eggs_per_recruit_fished=eggs eggs_per_recruit_unfished=unfished_eggs");
        });
    }

    @TestFactory
    Stream<DynamicTest> proportionalSizeDistribution() {
        return ReferenceCase.each("psd", each -> {
            JsonNode result = each.run("psd", "length=@length_column " + species(each));
            each.check(result, "n_stock PSD_Q_lower95=indices/PSD_Q/lower PSD_Q_upper95=indices/PSD_Q/upper");
            each.checkRows(rows(result.get("categories")).subList(1, 6), "n_in_category=n");
            each.expectedNames().stream()
                    .filter(name -> name.matches("PSD[_A-Z]+"))
                    .forEach(name -> each.check(result, name + "=indices/" + name + "/estimate"));
        });
    }

    @TestFactory
    Stream<DynamicTest> relativeWeight() {
        return ReferenceCase.each("relative_weight", each -> {
            if (each.input("length_mm").isArray()) {
                String table = IntStream.range(0, each.input("length_mm").size())
                        .mapToObj(i -> each.input("length_mm").get(i) + ","
                                + each.input("weight_g").get(i))
                        .collect(Collectors.joining("\n", "length,weight\n", ""));
                JsonNode result =
                        Bench.json("relative-weight", SourceFile.of("fish.csv", table), species(each), "each-fish");
                each.checkRows(rows(result.get("fish")), "wr");
                return;
            }
            JsonNode result = each.run("relative-weight", "each-fish " + species(each));
            each.check(result, "n=all/n n_below_min_length mean_wr=all/mean_wr/estimate sd_wr=all/sd_wr");
            each.checkRows(rows(result.get("categories")), "n_by_category=n mean_wr_by_category=mean_wr/estimate");
            each.check(
                    "first_five_wr",
                    result.get("fish")
                            .valueStream()
                            .map(fish -> fish.get("wr"))
                            .filter(JsonNode::isNumber)
                            .limit(5));
        });
    }

    @TestFactory
    Stream<DynamicTest> kolmogorovSmirnov() {
        return ReferenceCase.each("kolmogorov_smirnov", each -> {
            boolean asymptotic = each.input("p_method").asText().equals("asymptotic");
            JsonNode result = each.run("compare-lengths", "length=@column by=@group_column asymptotic=" + asymptotic);
            each.check(result.at("/pairs/0"), "n1 n2 D=d p");
        });
    }

    @TestFactory
    Stream<DynamicTest> logisticRegression() {
        return ReferenceCase.each("logistic_regression", each -> {
            FishTable all = FishTable.of(
                    TableReader.read(
                            SourceFile.read(TestFiles.shared("data/fish/YERockfish.csv")),
                            ColumnRole.LENGTH::fits,
                            note -> {}),
                    Map.of(),
                    note -> {});
            Column maturity = all.table().column("maturity");
            FishTable rows = all.having(maturity);
            double[] lengths = rows.numbers(all.table().column("length"));
            List<double[]> predictors =
                    List.of(lengths, Arrays.stream(lengths).map(x -> x * x).toArray());
            LogisticRegression fit = LogisticRegression.fit(
                            Tallies.answers(rows, maturity, "mature", "immature"),
                            predictors.subList(0, each.input("predictors").size()))
                    .orElseThrow();
            JsonNode result = Json.read(Json.write(fit), JsonNode.class);
            each.check(result, "deviance null_deviance");
            each.checkRows(rows(result.get("coefficients")), "coefficients=estimate se");
            each.check("aic", Stream.of(new DoubleNode(fit.aic())));
            each.check(
                    "p_wald",
                    IntStream.range(0, fit.coefficients().size()).mapToObj(j -> new DoubleNode(fit.pValue(j))));
            if (each.input("predictors").size() == 1) {
                each.check(each.run("fit-maturity", "length=length"), "n length_at_50_percent=at_half/estimate");
            }
        });
    }
}
