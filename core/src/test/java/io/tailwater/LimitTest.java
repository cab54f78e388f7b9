package io.tailwater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.study.FittedStudy;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rows             | 100  | limit of 100 rows
            yaml_depth       | 3    | max 3
            candidate_models | 3    | limit of 3 models
            run_work         | 1000 | limit
            rows             | 0    | TAILWATER_LIMITS_ROWS is "0"
            rows             | 2e6  | from 1 to 1500000
            """)
    void aLimitThatIsSetRefusesAStudyThatIsOtherwiseFitted(String limit, String value, String message) {
        System.setProperty("tailwater.limits." + limit, value);
        try {
            assertThatThrownBy(() -> Study.fit(TestFiles.example("simulated/study.yaml"), RunOptions.NONE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message);
        } finally {
            System.clearProperty("tailwater.limits." + limit);
        }
    }

    @Test
    void aFitPastItsTimeIsStoppedAndTheNextIsNot() {
        Supplier<FittedStudy> fit = () -> Study.fit(TestFiles.example("simulated/study.yaml"), RunOptions.NONE);

        assertThatThrownBy(() -> TimeLimit.within(Duration.ZERO, fit))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("stopped at the limit");
        assertThat(fit.get().result().recruitment()).isNotNull();
    }
}
