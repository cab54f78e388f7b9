package io.tailwater.projection;

import java.util.HashMap;
import java.util.Map;

/** The random streams of one scenario, one for each purpose. */
final class Streams {
    static final String OBSERVED_YEAR = "observed year";

    private final long seed;
    private final Kernel kernel;
    private final Map<String, Draws> byPurpose = new HashMap<>();
    private final Map<String, LaneDraws> spread = new HashMap<>();

    Streams(long seed, Kernel kernel) {
        this.seed = seed;
        this.kernel = kernel;
    }

    static String flow(String metric) {
        return "flow " + metric;
    }

    static String episode(String metric) {
        return "episode " + metric;
    }

    static String survival(int stage) {
        return "survival " + stage;
    }

    /** The stream of a purpose, for one block at a time. Streams must be asked for before the block starts. */
    Draws of(String purpose) {
        return byPurpose.computeIfAbsent(purpose, name -> new Draws(seed, name));
    }

    /** The same stream, for all the blocks that the kernel takes at once. */
    LaneDraws spread(String purpose) {
        return spread.computeIfAbsent(purpose, name -> kernel.spread(new Draws(seed, name)));
    }

    void startBlock(int block) {
        byPurpose.values().forEach(draws -> draws.startBlock(block));
        spread.values().forEach(draws -> draws.startBlock(block));
    }
}
