package io.tailwater.benchmarks;

import static java.util.Objects.requireNonNull;

import io.tailwater.projection.Projector;
import io.tailwater.study.FittedStudy;
import io.tailwater.study.RunOptions;
import io.tailwater.study.Study;
import io.tailwater.study.StudyResult;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds per replicate-year on one thread, from the random draws to the yearly percentiles. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 2, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ProjectionBenchmark {
    private static final int REPLICATES = 100_000;
    private static final int YEARS = 50;

    /** An example study and one of its scenarios. */
    @Param({"coosa/flows-vary", "coosa/variable-harvest", "ocmulgee/flows-vary"})
    public String work = "";

    @Param({"vector", "plain"})
    public String kernel = "";

    private @Nullable FittedStudy study;

    @Setup
    public void fit() {
        Path file = Path.of("examples", work.substring(0, work.indexOf('/')) + ".yaml");
        study = Study.fit(file, new RunOptions(work.substring(work.indexOf('/') + 1), REPLICATES, null));
        if (requireNonNull(study.plan()).years() != YEARS
                || !Projector.fastest(1).usesVectorApi()) {
            throw new IllegalStateException("The benchmark needs a " + YEARS + "-year study and the vector API");
        }
    }

    @Benchmark
    @OperationsPerInvocation(REPLICATES * YEARS)
    public StudyResult replicateYear() {
        Projector projector = kernel.equals("vector") ? Projector.fastest(1) : Projector.plain(1);
        return requireNonNull(study).project(projector, replicates -> {});
    }
}
