package io.tailwater.study.internal.warning;

import io.tailwater.Wording;

/** Something doubtful that a scenario, a point of a sweep or the environment does to the flows or the fish. */
public sealed interface Doubt {
    /** The rest of a sentence that starts with what does it. */
    String predicate();

    /** Whether two doubts are of one thing, though their numbers may differ. */
    default boolean repeats(Doubt other) {
        return equals(other);
    }

    /** A doubt that is only ever printed. */
    record Remark(String predicate) implements Doubt {}

    /** Values of a metric that lie outside those that its effect was fitted on. */
    record OutsideFit(String metric, double low, double high, double fittedLow, double fittedHigh) implements Doubt {
        @Override
        public String predicate() {
            return "takes " + metric + " to " + range(low, high) + ", outside the " + range(fittedLow, fittedHigh)
                    + " that its effect was fitted on.";
        }

        @Override
        public boolean repeats(Doubt other) {
            return other instanceof OutsideFit outside && outside.metric.equals(metric);
        }

        private static String range(double from, double to) {
            return Wording.number(from) + (to > from ? " to " + Wording.number(to) : "");
        }
    }
}
