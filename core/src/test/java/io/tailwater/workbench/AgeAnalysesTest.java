package io.tailwater.workbench;

import static io.tailwater.TestFiles.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgeAnalysesTest {
    private static JsonNode run(String analysis, String table, String... options) {
        return Bench.json(analysis, SourceFile.of("fish.csv", table.replace(' ', '\n')), options);
    }

    private static List<String> each(JsonNode rows, String name) {
        return rows.valueStream().map(row -> row.get(name).asText()).toList();
    }

    /** Latour and others (2013): January to June, without a dark edge, a fish is a year older than its bands. */
    @ParameterizedTest
    @CsvSource({
        "2011-01-01, light, 5.0",
        "2011-06-30, translucent, 5.0",
        "2011-06-30, Dark, 4.0",
        "2011-07-01, light, 4.0",
        "2011-12-31, dark, 4.0",
        "2011-09-01, NA, 4.0",
        "2011-03-01, NA, null"
    })
    void theEdgeRuleAddsAYearOnlyBeforeTheBandForms(String date, String edge, String age) {
        JsonNode result =
                run("age-consensus", "date,edge,reader1,reader2,reader3 " + date + "," + edge + ",4,4,6", "edges=edge");
        assertThat(each(result.get("fish"), "age")).containsExactly(age);
    }

    @Test
    void eachReadersOwnEdgeIsAppliedBeforeTheMode() {
        JsonNode result = run("age-consensus", "month,a,b,ea,eb May,4,5,0,1", "readers=a,b", "edges=ea,eb");
        assertThat(each(result.get("fish"), "age")).containsExactly("5.0");
        assertThat(result.get("unanimous").asInt()).isOne();
    }

    @Test
    void tiesAreLeftUnresolvedOrTakeTheMedian() {
        String table = "id,reader1,reader2,reader3 007,3,9,4 008,2,,3 009,,,";
        assertThat(each(run("age-consensus", table).get("fish"), "age")).containsExactly("null", "null", "null");
        assertThat(each(run("age-consensus", table, "ties=median").get("fish"), "age"))
                .containsExactly("4.0", "2.0", "null");
    }

    /** Six fish read 2 for 1 and one the reverse, one read 3 for 2, and two read 3 for 1. P values are from scipy. */
    @Test
    void testsOfSymmetryMatchTheirFormulas() {
        JsonNode bias = run("age-precision", "age1,age2 1,2 1,2 1,2 1,2 1,2 1,2 2,1 2,3 1,3 1,3 4,4 0,0")
                .at("/bias/age2");
        assertClose(bias.at("/bowker/chi_square").asDouble(), 25.0 / 7 + 1 + 2, 1e-12);
        assertClose(bias.at("/bowker/p").asDouble(), 0.08688770382064394, 1e-9);
        assertClose(bias.at("/evans_hoenig/p").asDouble(), Math.exp(-(36.0 / 8 + 2) / 2), 1e-9);
        assertClose(bias.at("/mcnemar/chi_square").asDouble(), 6.4, 1e-12);
        assertClose(bias.at("/mean_difference/estimate").asDouble(), 10.0 / 12, 1e-12);
    }

    @Test
    void inchesFallInTheirOwnInchClassAndCountsStandForFish() {
        StringBuilder table = new StringBuilder("length_in,age,n");
        IntStream.rangeClosed(1, 40).forEach(inch -> table.append(" " + inch + "," + inch + ",1 " + inch + ",,4"));
        JsonNode key = run("age-key", table.toString(), "class-width=25.4", "count=n");
        assertThat(each(key.get("ages"), "number")).hasSize(40).containsOnly("5.0");
    }

    /** When length gives the age for certain, only the binomial error of the measured sample is left. */
    @Test
    void theErrorOfAllClassesIsAtLeastBinomial() {
        JsonNode first = run("age-key", "length,age 100,1 101, 102, 200,2 201,2 202, 203, 204,")
                .at("/ages/0");
        assertClose(first.get("se_proportion_all_classes").asDouble(), Math.sqrt(3.0 / 8 * 5 / 8 / 8), 1e-12);
    }

    @Test
    void aCutoffBelongsToTheOlderClass() {
        JsonNode classes = run("age-classes", "tl 20 34.9 35 47 48 60 0", "cutoffs=35,48", "first-age=1")
                .get("classes");
        assertThat(each(classes, "number")).containsExactly("2.0", "2.0", "2.0");
        assertThat(each(classes, "age")).containsExactly("1", "2", "3");
        assertThat(each(classes, "mean_length").get(1)).isEqualTo("41.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age-classes   | tl 20 30                          | cutoffs=40,30 | must be above 0 and rise
            age-key       | length,age 100, 200,              | class-width=5 | no fish has both
            age-precision | reader1,reader2 1, ,2             | where=        | no fish was aged by every reader
            age-consensus | reader1,reader2 1,2.5             | ties=median   | row 2, column "reader2"
            age-consensus | month,edge,reader1 May,wide,3     | edges=edge    | is not an edge
            age-consensus | edge,reader1 dark,3               | edges=edge    | date or month of capture
            fit-growth    | age,tl,sex 1,9,F                  | base=F        | Name the column of the groups
            """)
    void badInputGetsItsCause(String analysis, String table, String option, String message) {
        assertThatThrownBy(() -> run(analysis, table, option))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void inchesAndPoundsGiveTheMetricFitOrElseAWarning() {
        String rows = " 10,0.4 20,3.1 30,11.2 25,0";
        JsonNode metric =
                run("fit-weight-length", "tl,w 254,181.436948 508,1406.136347 762,5080.234544", "bootstrap=0");
        JsonNode stated = run("fit-weight-length", "tl_in,weight_lb" + rows, "bootstrap=0");
        assertClose(
                stated.at("/models/0/rss").asDouble(),
                metric.at("/models/0/rss").asDouble(),
                1e-6);
        assertThat(stated.get("warnings").toString())
                .contains("left out as not measured (1 of 4): 5")
                .doesNotContain("too heavy");
        assertThat(run("fit-weight-length", "tl,w" + rows, "bootstrap=0")
                        .get("warnings")
                        .toString())
                .contains("too heavy");
    }

    @Test
    void pooledSpeciesGetAWarning() {
        assertThat(run("age-key", "species,tl,age BCF,100,1 CCF,200,2")
                        .get("warnings")
                        .toString())
                .contains("several species were pooled", "holds BCF, CCF");
    }

    @Test
    void fecundityFollowsItsPowerOfLength() {
        JsonNode fit = run(
                        "fit-fecundity",
                        "tl,eggs 10,110 10,90.9090909090909 100,10000 1000,1000000",
                        "model=log10",
                        "bootstrap=0")
                .at("/models/0/parameters");
        assertClose(fit.at("/slope/estimate").asDouble(), 2, 1e-9);
        assertThat(fit.at("/intercept/estimate").asDouble()).isCloseTo(0, within(1e-9));
    }
}
