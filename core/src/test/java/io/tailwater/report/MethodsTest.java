package io.tailwater.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailwater.TestFiles;
import io.tailwater.study.StudyResult;
import java.util.List;
import org.junit.jupiter.api.Test;

class MethodsTest {
    private static final String UNDERSTATE =
            "parameters are taken as known, so the ranges understate the real uncertainty.";
    private static final String UNLIMITED = "There is no density dependence";
    private static final String DENSITY = "dynamics: {density: {model: ricker, equilibrium: 500, steepness: 0.7}}";
    private static final String UNCERTAINTY = "uncertainty: {effects: {pulses: 0.01}}";

    private static StudyResult run(String additions) {
        return TestFiles.run("""
                name: s
                population: {matrix: [[0, 2], [0.3, 0.5]]}
                recruitment: {effects: {pulses: 0.03}}
                environment: {distributions: {pulses: {uniform: [10, 40]}}}
                projection: {years: 5, replicates: 200}
                """ + additions);
    }

    private static String text(StudyResult result) {
        return String.join(" ", Methods.of(result).paragraphs());
    }

    /** A result as the release stored it. */
    private static StudyResult withoutItsFacts(StudyResult result) {
        JsonNode stored = Json.read(Json.write(result), JsonNode.class);
        ((ObjectNode) stored.get("projection")).remove(List.of("density_dependence", "parameter_uncertainty"));
        return Json.read(stored.toString(), StudyResult.class);
    }

    @Test
    void theRangesUnderstateWheneverParametersAreTakenAsKnown() {
        assertThat(text(run(""))).contains(UNLIMITED + ", and the " + UNDERSTATE);
        assertThat(text(run("dynamics: {demographic_chance: true}")))
                .contains("by chance. " + UNLIMITED + ", and the " + UNDERSTATE);
        assertThat(text(run(DENSITY))).contains("The " + UNDERSTATE).doesNotContain(UNLIMITED);
    }

    @Test
    void askingForUncertaintyThatNothingHasLeavesTheCaveat() {
        assertThat(text(run("uncertainty: true"))).contains(UNDERSTATE);
    }

    @Test
    void rangesThatCarrySomeErrorsSayWhichAndThatOthersAreLeftOut() {
        assertThat(text(run(UNCERTAINTY)))
                .contains(
                        "uncertainty of the effects of flow.",
                        "Errors in the other parameters are not in the ranges.",
                        UNLIMITED)
                .doesNotContain(UNDERSTATE);
    }

    @Test
    void aResultThatTheReleaseStoredGetsTheRightCaveatToo() {
        assertThat(text(withoutItsFacts(run("")))).contains(UNLIMITED, UNDERSTATE);
        assertThat(text(withoutItsFacts(run(DENSITY)))).contains(UNDERSTATE).doesNotContain(UNLIMITED);
        assertThat(text(withoutItsFacts(run(UNCERTAINTY)))).doesNotContain(UNDERSTATE);
    }

    @Test
    void aMetricThatIsNamedLikeAWorkCitesNothing() {
        StudyResult result = TestFiles.run("""
                name: s
                population: {matrix: [[0, 2], [0.3, 0.5]]}
                dynamics: {survival_effects: {slopes: {Maceina 1997: 0.01}}}
                environment: {distributions: {Maceina 1997: {uniform: [10, 40]}}}
                projection: {years: 5, replicates: 10}
                """);
        assertThat(text(result)).contains("Survival depends on Maceina 1997");
        assertThat(Methods.of(result).references()).singleElement().asString().startsWith("Caswell, H. 2001.");
    }
}
