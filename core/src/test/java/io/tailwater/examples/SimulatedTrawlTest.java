package io.tailwater.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.TestFiles;
import io.tailwater.stats.Estimate;
import io.tailwater.study.Calibration;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import org.junit.jupiter.api.Test;

class SimulatedTrawlTest {
    @Test
    void theExampleFilesAreWhatTheGeneratorMakes() {
        SimulatedTrawl river = new SimulatedTrawl();
        assertThat(TestFiles.example("monitoring/flow.csv")).hasContent(river.flow());
        assertThat(TestFiles.example("monitoring/trawl.csv")).hasContent(river.trawl());
    }

    @Test
    void theExampleRecoversItsEffectOfFlow() {
        Calibration fit = Study.fit(TestFiles.example("monitoring/study.yaml"), RunOptions.NONE)
                .result()
                .calibration();
        Estimate slope = fit.parameters().get("spring_flow");
        assertThat(SimulatedTrawl.FLOW_EFFECT).isBetween(slope.lower(), slope.upper());
        assertThat(fit.chanceOfEffect().get("spring_flow")).isGreaterThan(0.95);
        assertThat(fit.series().get("trawl").skill().hasSkill()).isTrue();
    }
}
