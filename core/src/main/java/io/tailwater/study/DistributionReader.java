package io.tailwater.study;

import io.tailwater.projection.Distribution;
import io.tailwater.stats.Span;
import java.util.List;

/** Reads a number, or a distribution such as {@code {normal: {mean: 300, sd: 80}}}. */
final class DistributionReader {
    private DistributionReader() {}

    static Distribution read(YamlNode node) {
        if (!node.isMap()) {
            return new Distribution.Fixed(node.number());
        }
        node.allow("uniform_integer", "uniform", "normal", "log10_normal");
        if (node.entries().size() != 1) {
            throw node.error("give one of uniform_integer, uniform, normal and log10_normal.");
        }
        String kind = node.entries().keySet().iterator().next();
        YamlNode given = node.get(kind);
        return given.blame(() -> switch (kind) {
            case "uniform_integer" -> {
                Span range = given.span(-1_000_000_000, 1_000_000_000, "[9, 46]");
                yield new Distribution.UniformInteger(range.first(), range.last());
            }
            case "uniform" -> {
                List<YamlNode> ends = given.pair("[20, 80]");
                yield new Distribution.Uniform(ends.get(0).number(), ends.get(1).number());
            }
            default -> {
                double mean = given.allow("mean", "sd").get("mean").number();
                double sd = given.get("sd").number();
                yield kind.equals("normal")
                        ? new Distribution.Normal(mean, sd)
                        : new Distribution.Log10Normal(mean, sd);
            }
        });
    }
}
