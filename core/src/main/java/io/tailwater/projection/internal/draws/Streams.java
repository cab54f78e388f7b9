package io.tailwater.projection.internal.draws;

import io.tailwater.projection.internal.kernel.Draws;
import io.tailwater.projection.internal.kernel.Kernel;
import io.tailwater.projection.internal.kernel.LaneDraws;
import java.util.HashMap;
import java.util.Map;

/** The random streams of one scenario, one for each purpose. */
public final class Streams {
    public static final String OBSERVED_YEAR = "observed year";

    private final long seed;
    private final Kernel kernel;
    private final Map<String, Draws> byPurpose = new HashMap<>();
    private final Map<String, LaneDraws> spread = new HashMap<>();

    public Streams(long seed, Kernel kernel) {
        this.seed = seed;
        this.kernel = kernel;
    }

    public static String flow(String metric) {
        return "flow " + metric;
    }

    public static String episode(String metric) {
        return "episode " + metric;
    }

    public static String survival(int stage) {
        return "survival " + stage;
    }

    /** The stream of a purpose, for one block at a time. Streams must be asked for before the block starts. */
    public Draws of(String purpose) {
        return byPurpose.computeIfAbsent(purpose, name -> new Draws(seed, name));
    }

    /** The same stream, for all the blocks that the kernel takes at once. */
    public LaneDraws spread(String purpose) {
        return spread.computeIfAbsent(purpose, name -> kernel.spread(new Draws(seed, name)));
    }

    public void startBlock(int block) {
        byPurpose.values().forEach(draws -> draws.startBlock(block));
        spread.values().forEach(draws -> draws.startBlock(block));
    }
}
