package io.tailwater.gateway.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailwater.projection.ProjectionPlan;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyFiles;
import io.tailwater.table.SourceFile;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChunkingTest {
    @Test
    void chunksCoverEveryBlockOfEveryScenarioOnce() {
        Study study =
                Study.read(SourceFile.of("s.yaml", "name: x\npopulation: {matrix: [[1]]}\nscenarios: {a: {}, b: {}}"));
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int replicates = random.nextInt(1, 20_000);
            ProjectionPlan plan = study.fit(
                            new StudyFiles(null, null).data(study), new RunOptions(null, replicates, null))
                    .plan();
            Chunking chunking = Chunking.of(plan, random.nextLong(1, 30 * plan.operationsPerBlock()));
            List<String> covered = IntStream.range(0, chunking.total())
                    .mapToObj(number -> chunking.job(UUID.randomUUID(), number))
                    .flatMap(job -> IntStream.rangeClosed(
                                    job.blocks().first(), job.blocks().last())
                            .mapToObj(block -> job.plan().scenarios().get(0).name() + block))
                    .toList();
            int blocks = (int) Math.ceil(replicates / 256.0);
            assertThat(covered)
                    .isEqualTo(Stream.of("a", "b")
                            .flatMap(name -> IntStream.range(0, blocks).mapToObj(block -> name + block))
                            .toList());
        }
    }
}
