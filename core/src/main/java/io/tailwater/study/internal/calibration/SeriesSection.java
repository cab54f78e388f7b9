package io.tailwater.study.internal.calibration;

import io.tailwater.Wording;
import io.tailwater.study.SeriesSource;
import io.tailwater.study.internal.keys.FishKeys;
import io.tailwater.study.internal.keys.MonitoringKeys;
import io.tailwater.study.internal.yaml.YamlNode;
import io.tailwater.table.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One entry of a study's {@code monitoring}, and what its series must be to be fitted. */
public final class SeriesSection {
    private static final int MOST_YEARS = 200;
    private static final int MOST_COUNTS = 1_000;
    private static final int MOST_GEARS = 10;

    private final String name;
    private final YamlNode node;
    private final SeriesTable table;
    private final boolean ofAllFish;

    public SeriesSection(String name, YamlNode node, boolean hasPopulation) {
        this.name = name;
        this.node = node;
        if (!node.has(FishKeys.SURVEY)) {
            node.read(MonitoringKeys.FILE);
        }
        YamlNode stated = node.read(MonitoringKeys.AGE);
        ofAllFish = stated.is(MonitoringKeys.ALL_FISH);
        int age = stated.unless(MonitoringKeys.ALL_FISH)
                .optional(MonitoringKeys.ONE_AGE::read)
                .orElse(0);
        table = new SeriesTable(node, age);
        if (!hasPopulation) {
            node.get(MonitoringKeys.CATCHABILITY).forbid("this turns an index into fish, so it needs a population.");
            if (ofAllFish) {
                throw stated.error(
                        "an index of all ages needs a population. Without one, give the age of most of its fish.");
            }
        }
    }

    public SeriesSource source() {
        return new SeriesSource(
                name,
                node.find(MonitoringKeys.FILE).orElse(null),
                node.find(FishKeys.SURVEY).orElse(null));
    }

    /** Reads its table from among a study's attachments. */
    public Series read(Map<String, SourceFile> attachments, Consumer<String> notes) {
        SourceFile file = attachments.get(source().attachment());
        if (file == null) {
            throw node.has(MonitoringKeys.FILE)
                    ? node.get(MonitoringKeys.FILE)
                            .error(Wording.quote(source().attachment()) + " was not sent with the study.")
                    : node.get(FishKeys.SURVEY)
                            .error("a stored survey is on a platform, not here. Add its file, or run with --server.");
        }
        SeriesTable.Counts counts = table.read(file, notes);
        Series series = new Series(
                name,
                counts.hasAges(),
                ofAllFish,
                counts.hasEffort(),
                node.find(MonitoringKeys.CATCHABILITY).orElse(null),
                counts.rows(),
                counts.reading());
        List<Integer> years = series.years();
        if (years.size() < series.fewestSurveys()) {
            throw node.error("the series has " + Wording.count(years.size(), "surveyed year") + ", and a fit needs "
                    + series.fewestSurveys() + (series.hasAges() ? "" : ", or 6 with counts by age")
                    + ". A hindcast needs one more.");
        }
        if (series.lastYear() - years.get(0) >= MOST_YEARS || series.rows().size() > MOST_COUNTS) {
            throw node.error("a series may span " + MOST_YEARS + " years and hold "
                    + Wording.count(MOST_COUNTS, "count") + ". Keep fewer with where or ages.");
        }
        if (series.rows().stream()
                        .filter(row -> row.value() > 0)
                        .map(Series.Row::year)
                        .distinct()
                        .count()
                < 3) {
            throw node.error("fish were caught in fewer than 3 years, which is too few to fit.");
        }
        if (series.rows().stream().map(Series.Row::gear).distinct().count() > MOST_GEARS) {
            throw node.error("a series may have " + MOST_GEARS
                    + " gears, since each has its own catchability. Name fewer, or set columns.gear to none.");
        }
        return series;
    }
}
