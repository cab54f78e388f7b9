package io.tailwater.study;

import io.tailwater.projection.Projector;
import io.tailwater.table.SourceFile;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;

/** Simulated yearly flows from 1900 on, for studies of simulated monitoring series. */
final class SimulatedCounts {
    static final int FIRST = 1980;
    static final String STUDY = """
            name: Simulated
            flow: {annual: {file: flows.csv, year: year}, metrics: {spring: {column: spring}}}
            projection: {years: 10, replicates: 2000}
            monitoring:
              survey:
                file: counts.csv
            """;

    final Random random;
    private final double[] flows;
    private final Well19937c counting;

    SimulatedCounts(long seed) {
        random = new Random(new Well19937c(seed).nextLong());
        flows = IntStream.range(0, 200)
                .mapToDouble(year -> random.nextGaussian())
                .toArray();
        counting = new Well19937c(seed + 1);
    }

    /** Standard normal, by years since the first survey. */
    double flow(int year) {
        return flows[year + FIRST - 1900];
    }

    int poisson(double mean) {
        return new PoissonDistribution(counting, mean, 1e-12, 10_000_000).sample();
    }

    /** A table whose rows follow their year. */
    static String table(String header, int years, IntFunction<Object> row) {
        return IntStream.range(0, years)
                .mapToObj(year -> FIRST + year + "," + row.apply(year) + "\n")
                .collect(Collectors.joining("", "year," + header + "\n", ""));
    }

    /** The study goes on with these lines, of which those indented by four belong to its series. */
    FittedStudy fit(String counts, String more) {
        String river = IntStream.range(0, flows.length)
                .mapToObj(i -> 1900 + i + "," + flows[i] + "\n")
                .collect(Collectors.joining("", "year,spring\n", ""));
        Map<String, SourceFile> files = Map.of(
                "flows.csv", SourceFile.of("flows.csv", river), "counts.csv", SourceFile.of("counts.csv", counts));
        Study study = Study.read(SourceFile.of("study.yaml", STUDY + more));
        return study.fit(new StudyFiles(null, null, files).data(study), RunOptions.NONE);
    }

    Calibration calibrate(String counts, String more) {
        return fit(counts, more).result().calibration();
    }

    StudyResult run(String counts, String more) {
        return fit(counts, more).project(Projector.plain(1), done -> {});
    }
}
