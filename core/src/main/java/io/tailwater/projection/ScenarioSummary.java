package io.tailwater.projection;

import io.tailwater.stats.ExactSum;
import io.tailwater.stats.LogHistogram;
import io.tailwater.stats.Tally;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of any number of replicates of a scenario. Its size does not grow with them, and merging is exact, so the
 * result is the same however the blocks were shared among threads and workers.
 */
public final class ScenarioSummary {
    private static final int FORMAT = 2;
    /** The format that had no ledger. */
    private static final int FIRST_FORMAT = 1;

    private static final int ABUNDANCE_BITS = 8;
    /** The bins that all years share. At a byte or two a bin, a summary fits one message. */
    private static final int ABUNDANCE_BINS = 1 << 22;

    private static final int GROWTH_BITS = 30;
    private static final int GROWTH_BINS = 1 << 13;

    /** Index 0 is projection year 1. */
    private final LogHistogram[] abundance;

    private final ExactSum[] abundanceSums;
    /** The replicates that first fell under the threshold in each year. Index 0 is the start. */
    private final int[] extinctions;

    private final LogHistogram growth = new LogHistogram(GROWTH_BITS, GROWTH_BINS);
    private final ExactSum logGrowthSum = new ExactSum();
    private final Ledger ledger = new Ledger();
    private int replicates;

    /** A summary of no replicates. */
    public ScenarioSummary(int years) {
        abundance = new LogHistogram[years];
        abundanceSums = new ExactSum[years];
        extinctions = new int[years + 1];
        Arrays.setAll(abundance, year -> new LogHistogram(ABUNDANCE_BITS, ABUNDANCE_BINS / years));
        Arrays.setAll(abundanceSums, year -> new ExactSum());
    }

    void addAbundance(int year, Bundle bundle, double[] totals, BlockExtent extent) {
        bundle.bin(totals, extent, abundance[year - 1]);
        for (int member = 0; member < bundle.members; member++) {
            abundanceSums[year - 1].add(extent.sums[member]);
        }
    }

    void addExtinctions(int year, int count) {
        extinctions[year] += count;
    }

    /** Adds one block's sum of the logs of its growth rates. */
    void addLogGrowth(double sum) {
        logGrowthSum.add(sum);
    }

    void addGrowth(Bundle bundle, double[] lambdas, BlockExtent extent) {
        bundle.bin(lambdas, extent, growth);
        replicates += bundle.replicates;
    }

    Ledger ledger() {
        return ledger;
    }

    public int years() {
        return abundance.length;
    }

    public int replicates() {
        return replicates;
    }

    /** Takes in the replicates of another summary of the same scenario. */
    public void merge(ScenarioSummary other) {
        if (other.abundance.length != abundance.length) {
            throw new IllegalArgumentException("The summaries cover different numbers of years");
        }
        for (int i = 0; i < abundance.length; i++) {
            abundance[i].merge(other.abundance[i]);
            abundanceSums[i].merge(other.abundanceSums[i]);
        }
        Arrays.setAll(extinctions, year -> extinctions[year] + other.extinctions[year]);
        growth.merge(other.growth);
        logGrowthSum.merge(other.logGrowthSum);
        ledger.merge(other.ledger);
        replicates += other.replicates;
    }

    /** Whether every year's percentiles are within {@link LogHistogram#PRECISION}. */
    public boolean isPrecise() {
        return Arrays.stream(abundance).allMatch(LogHistogram::isPrecise);
    }

    /** Whether the percentiles of catch, yield, biomass and trophies are too. */
    public boolean isFisheryPrecise() {
        return Stream.of(Ledger.Item.HARVESTED, Ledger.Item.YIELD, Ledger.Item.BIOMASS, Ledger.Item.TROPHY)
                .flatMap(item -> ledger.yearly(item).values().stream())
                .allMatch(Tally::isPrecise);
    }

    /** The scenario's result, once all the plan's replicates are in. */
    public ScenarioResult result(ProjectionPlan plan) {
        requireAll(plan);
        double total = plan.initialTotal();
        Tally starts = ledger.of(Ledger.Item.START);
        Range start = starts.count() == 0 ? new Range(total, total, total, total) : Range.of(starts);
        ScenarioResult result = new ScenarioResult(
                lambda(),
                new ScenarioResult.Abundance(
                        byYear(start.mean(), i -> abundance[i].clamp(abundanceSums[i].dividedBy(replicates))),
                        byYear(start.median(), i -> abundance[i].quantile(0.5)),
                        byYear(start.lower(), i -> abundance[i].quantile(Range.LOWER)),
                        byYear(start.upper(), i -> abundance[i].quantile(Range.UPPER))),
                extinction(plan));
        Answers answers = new Answers(plan, ledger);
        return answers.areWhole() ? answers.addedTo(result) : result;
    }

    /** How the scenario differs from the plan's baseline; empty if it is not compared with one. */
    public Optional<Comparison> comparison(ProjectionPlan plan) {
        return Optional.ofNullable(plan.baseline()).flatMap(baseline -> Pairing.result(plan, baseline, ledger));
    }

    /** How a point of a sweep or a prescription ends, once all the plan's replicates are in. */
    public Endpoint endpoint(ProjectionPlan plan) {
        requireAll(plan);
        return new Answers(plan, ledger).endpoint(lambda(), extinction(plan));
    }

    /** The share of a prescription's replicates that meet its target. */
    public double shareMeetingTarget() {
        return (double) ledger.count(Ledger.Item.MET_TARGET, 0) / replicates;
    }

    private void requireAll(ProjectionPlan plan) {
        if (replicates != plan.replicates()) {
            throw new IllegalStateException(
                    "The summary has " + replicates + " of " + plan.replicates() + " replicates");
        }
    }

    private ScenarioResult.StochasticLambda lambda() {
        return new ScenarioResult.StochasticLambda(
                growth.clamp(StrictMath.exp(logGrowthSum.dividedBy(replicates))),
                growth.quantile(Range.LOWER),
                growth.quantile(Range.UPPER));
    }

    private List<Double> byYear(double start, IntFunction<Double> value) {
        return Stream.concat(
                        Stream.of(start), IntStream.range(0, abundance.length).mapToObj(value))
                .toList();
    }

    private ScenarioResult.@Nullable Extinction extinction(ProjectionPlan plan) {
        Double threshold = plan.quasiExtinction();
        if (threshold == null) {
            return null;
        }
        List<Double> byYear = new ArrayList<>();
        Integer medianYear = null;
        long extinct = 0;
        for (int year = 0; year < extinctions.length; year++) {
            extinct += extinctions[year];
            byYear.add((double) extinct / replicates);
            if (medianYear == null && 2 * extinct >= replicates) {
                medianYear = year;
            }
        }
        return new ScenarioResult.Extinction(threshold, (double) extinct / replicates, medianYear, List.copyOf(byYear));
    }

    /** The summary in a compact, versioned form, to send or store. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(FORMAT);
            out.writeShort(abundance.length);
            out.writeInt(replicates);
            growth.writeTo(out);
            logGrowthSum.writeTo(out);
            out.writeInt(extinctions[0]);
            for (int i = 0; i < abundance.length; i++) {
                abundance[i].writeTo(out);
                abundanceSums[i].writeTo(out);
                out.writeInt(extinctions[i + 1]);
            }
            ledger.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Reads what {@link #toBytes} wrote. */
    public static ScenarioSummary fromBytes(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            int format = in.readUnsignedByte();
            int years = in.readUnsignedShort();
            if (format < FIRST_FORMAT || format > FORMAT || years < 1 || years > ProjectionPlan.MAX_YEARS) {
                throw new IOException("Format " + format + " with " + years + " years is not known");
            }
            ScenarioSummary summary = new ScenarioSummary(years);
            summary.replicates = in.readInt();
            summary.growth.merge(LogHistogram.readFrom(in));
            summary.logGrowthSum.merge(ExactSum.readFrom(in));
            summary.extinctions[0] = in.readInt();
            for (int i = 0; i < years; i++) {
                summary.abundance[i] = LogHistogram.readFrom(in);
                summary.abundanceSums[i] = ExactSum.readFrom(in);
                summary.extinctions[i + 1] = in.readInt();
            }
            if (format > FIRST_FORMAT) {
                summary.ledger.readFrom(in);
            }
            return summary;
        } catch (IOException e) {
            throw new IllegalArgumentException("The bytes are not a scenario summary", e);
        }
    }
}
