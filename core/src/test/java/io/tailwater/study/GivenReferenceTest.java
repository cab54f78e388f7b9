package io.tailwater.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.InputException;
import io.tailwater.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GivenReferenceTest {
    private static String study(String reference) {
        return "name: a\npopulation: {matrix: [[0.5, 1], [0.3, 0.4]]}\nenvironment: {distributions: {q: 3}}\nrecruitment: {effects: {q: 0.5}, reference: "
                + reference + "}";
    }

    @Test
    void givenSlopesActRelativeToTheFlowsThatAreListed() {
        assertThat(TestFiles.fit(study("{q: [0, 2]}")).plan().effects().logReference())
                .isCloseTo(StrictMath.log((1 + Math.E) / 2), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{q: []}", "{q: 1}", "{}", "[1]", "{q: [1], r: [1]}", "{q: [high]}"})
    void aReferenceNeedsValuesOfJustTheMetricsWithAnEffect(String reference) {
        assertThatThrownBy(() -> TestFiles.fit(study(reference)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("recruitment.reference");
    }
}
