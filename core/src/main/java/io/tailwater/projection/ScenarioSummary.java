package io.tailwater.projection;

import io.tailwater.projection.internal.summary.AbundanceTallies;
import io.tailwater.projection.internal.summary.BaselinePairing;
import io.tailwater.projection.internal.summary.ReplicateTallies;
import io.tailwater.projection.internal.summary.ScenarioStatistics;
import io.tailwater.stats.LogHistogram;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/**
 * What is kept of any number of replicates of a scenario. Its size does not grow with them, and merging is exact, so the
 * result is the same however the blocks were shared among threads and workers.
 */
public final class ScenarioSummary {
    private static final int FORMAT = 2;
    /** The format that had the tallies of abundance alone. */
    private static final int FIRST_FORMAT = 1;

    private final AbundanceTallies abundance;
    private final ReplicateTallies tallies;

    /** A summary of no replicates. */
    public ScenarioSummary(int years) {
        this(new AbundanceTallies(years), new ReplicateTallies());
    }

    ScenarioSummary(AbundanceTallies abundance, ReplicateTallies tallies) {
        this.abundance = abundance;
        this.tallies = tallies;
    }

    public int years() {
        return abundance.years();
    }

    public int replicates() {
        return abundance.replicates();
    }

    /** Takes in the replicates of another summary of the same scenario. */
    public void merge(ScenarioSummary other) {
        abundance.merge(other.abundance);
        tallies.merge(other.tallies);
    }

    /** Whether every year's percentiles are within {@link LogHistogram#PRECISION}. */
    public boolean isPrecise() {
        return abundance.isPrecise();
    }

    /** Whether the percentiles of catch, yield, biomass and trophies are too. */
    public boolean isFisheryPrecise() {
        return tallies.isFisheryPrecise();
    }

    /** The scenario's result, once all the plan's replicates are in. */
    public ScenarioResult result(ProjectionPlan plan) {
        return new ScenarioStatistics(plan, abundance, tallies).result();
    }

    /** How the scenario differs from the plan's baseline; empty if it is not compared with one. */
    public Optional<Comparison> comparison(ProjectionPlan plan) {
        return Optional.ofNullable(plan.baseline())
                .flatMap(baseline -> BaselinePairing.result(plan, baseline, tallies));
    }

    /** How a point of a sweep or a prescription ends, once all the plan's replicates are in. */
    public Endpoint endpoint(ProjectionPlan plan) {
        return new ScenarioStatistics(plan, abundance, tallies).endpoint();
    }

    /** The share of a prescription's replicates that meet its target. */
    public double shareMeetingTarget() {
        return (double) tallies.meetingTarget() / replicates();
    }

    /** The summary in a compact, versioned form, to send or store. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(FORMAT);
            out.writeShort(years());
            abundance.writeTo(out);
            tallies.writeTo(out);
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
            ScenarioSummary summary = new ScenarioSummary(AbundanceTallies.readFrom(in, years), new ReplicateTallies());
            if (format > FIRST_FORMAT) {
                summary.tallies.readFrom(in);
            }
            return summary;
        } catch (IOException e) {
            throw new IllegalArgumentException("The bytes are not a scenario summary", e);
        }
    }
}
