package io.tailwater.projection;

import java.util.ArrayList;
import java.util.List;

/**
 * A stage model by its shape: the top row, the diagonal and the one under it, which are all that a size- or
 * age-classified matrix has, and a list of any other entries.
 */
final class Bands {
    /** An entry off the two diagonals. */
    record Entry(int to, int from, double value) {}

    /** The arrays end in zeros, so that a kernel can take the stages in groups. */
    private static final int PADDING = 3;

    final double[] recruits;
    final double[] staying;
    /** What each stage receives from the one before it; 0 for the first. */
    final double[] arriving;

    final List<Entry> others = new ArrayList<>();

    Bands(StageModel model) {
        int stages = model.stages();
        recruits = new double[stages + PADDING];
        staying = new double[stages + PADDING];
        arriving = new double[stages + PADDING];
        for (int to = 0; to < stages; to++) {
            recruits[to] = model.recruits().get(to);
            for (int from = 0; from < stages; from++) {
                double value = model.transitions().get(to, from);
                if (from == to) {
                    staying[to] = value;
                } else if (from == to - 1) {
                    arriving[to] = value;
                } else if (value != 0) {
                    others.add(new Entry(to, from, value));
                }
            }
        }
    }

    /** The multiply-adds of a year. A step's fixed work counts as two stages. */
    int operations() {
        return 3 * (staying.length - PADDING + 2 + others.size());
    }
}
