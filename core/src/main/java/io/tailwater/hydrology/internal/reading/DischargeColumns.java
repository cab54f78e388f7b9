package io.tailwater.hydrology.internal.reading;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.FlowUnit;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.ReadingLog;
import io.tailwater.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a flow table hold the discharge, its site, its unit and what is said of it.
 *
 * @param table in its long form, if the file's is wide
 * @param remarks USGS's approval and qualifiers
 * @param flags other agencies' letters, of which only a few mean the same everywhere
 * @param isNamed whether the user chose the column of discharge
 */
public record DischargeColumns(
        Table table,
        Column discharge,
        @Nullable Column agency,
        @Nullable Column site,
        @Nullable Column unit,
        @Nullable Column series,
        List<Column> remarks,
        List<Column> flags,
        boolean isNamed) {
    static final String CHOOSE_A_SERIES = "To use one alone, name it as flow.series in a study or with --series.";

    /** How surely a heading names the daily mean discharge, from least to most. */
    private enum Rank {
        NONE,
        IN_ANOTHER_UNIT,
        RELEASE,
        VALUE,
        NAMED,
        USGS_READING,
        USGS_DAILY_MEAN
    }

    private static final Pattern SERIES_IN_HEADING = Pattern.compile("(\\d+)_(00060|72137|30208)(_\\d{5})?");
    private static final List<String> SITES = List.of(
            "siteno",
            "monitoringlocationid",
            "sitenumber",
            "siteid",
            "site",
            "gauge",
            "gage",
            "station",
            "stationid",
            "stationnumber",
            "stationno",
            "gaugeid",
            "gageid");
    private static final List<String> UNITS = List.of("unitofmeasure", "unit", "units");
    private static final Pattern USGS_DAILY_MEAN = Pattern.compile("(.* )?(00060|72137|30208) (00003|mean)");
    private static final Pattern USGS_READING = Pattern.compile("(.* )?(00060|72137|30208)( 00000| 00011)?");
    /** A column that only says MGD is as often a withdrawal, so it too yields to one that says "flow". */
    private static final Pattern RELEASE = Pattern.compile("\\b(releases?|mgd)\\b");

    private static final Pattern PART = Pattern.compile("^((daily|annual) )?(peak|spill(way)?)\\b");
    private static final Pattern FLOW =
            Pattern.compile("\\b(discharge|(stream|out)?flow|q|d[e\u00e9]bit|caudal|abfluss)\\b");
    private static final Pattern UNIT = Pattern.compile("\\b(k?cfs|cms|m3 ?s|ft3 ?s|cumecs)\\b");
    private static final Pattern INFLOW = Pattern.compile("\\bin ?flows?\\b|\\bflow in( k?cfs| cms)?$");
    private static final Pattern ABOUT_THE_VALUE =
            Pattern.compile("\\b(cd|code|flag|symbol|qualifiers?|quality|status|min|max|minimum|maximum|date|units?$"
                    + "|cum|cumulative|accumulated|ytd)\\b");
    private static final Pattern FLAGS = Pattern.compile("(data|flow|discharge|value|q)?(flags?|sym|symbol|remarks?)");

    public static boolean isKnown(Heading heading) {
        return DateColumns.isKnown(heading) || SITES.contains(heading.key()) || rank(heading) != Rank.NONE;
    }

    /** Whether this is the column of a series that the user named, by its heading or by RDB's number for it. */
    public static boolean isOf(Heading heading, @Nullable String series) {
        return series != null
                && (heading.key().equals(new Heading(series, "").key())
                        || seriesIn(heading).equals(series));
    }

    /** The columns of a table; {@code series} names that of the discharge, or is null for the likeliest. */
    public static DischargeColumns of(Table saved, @Nullable String series) {
        Optional<Table> stacked = series == null ? WideFlows.stacked(saved) : Optional.empty();
        Table table = stacked.orElse(saved);
        Column discharge = stacked.isPresent() ? table.column(WideFlows.CELLS.text()) : dischargeOf(table, series);
        String own = discharge.heading().key();
        Column site = first(table, SITES);
        return new DischargeColumns(
                table,
                discharge,
                first(table, List.of("agencycd", "agency", "agencycode")),
                // The Water Survey of Canada heads its stations "ID", which elsewhere numbers the rows.
                site == null && first(table, List.of("param", "parameterparam\u00e8tre")) != null
                        ? first(table, List.of("id"))
                        : site,
                first(
                        table,
                        Stream.concat(UNITS.stream(), Stream.of("flowunit", "flowunits", own + "unit", own + "units"))
                                .toList()),
                first(table, List.of("timeseriesid")),
                table.columns(heading ->
                        heading.key().equals(own + "cd") || heading.key().matches("approvals?(status)?|qualifiers?")),
                table.columns(heading -> FLAGS.matcher(heading.key()).matches()),
                series != null);
    }

    public static boolean hasDischarge(Table table) {
        return !table.columns(heading -> rank(heading) != Rank.NONE).isEmpty();
    }

    /** RDB's number for the series, as in 51605_00060_00003; otherwise empty. */
    String seriesInHeading() {
        return seriesIn(discharge.heading());
    }

    /** Says which columns are read, and warns if the discharge may be another. */
    void log(Consumer<String> warnings) {
        ReadingLog log = table.log();
        log.use(discharge.name(), "discharge", "");
        BiConsumer<@Nullable Column, String> use = (column, role) -> {
            if (column != null) {
                log.use(column.name(), role, "");
            }
        };
        use.accept(agency, "agency");
        use.accept(site, "site");
        use.accept(unit, "unit");
        use.accept(series, "series");
        Stream.concat(remarks.stream(), flags.stream()).forEach(column -> use.accept(column, "remarks"));
        List<Column> releases = table.columns(heading -> rank(heading) == Rank.RELEASE);
        if (!isNamed && has(INFLOW, discharge.heading())) {
            warnings.accept(
                    "the discharge was read from " + Wording.quote(discharge.name()) + ", which is an inflow,"
                            + " not what a dam releases. For another column, name it as flow.series in a study or with --series.");
        } else if (!isNamed && has(PART, discharge.heading())) {
            warnings.accept("the discharge was read from " + Wording.quote(discharge.name())
                    + ", which may not be the mean of the river's whole flow.");
        } else if (!isNamed && !releases.isEmpty() && !releases.contains(discharge)) {
            warnings.accept("the discharge was read from " + Wording.quote(discharge.name()) + ", not from "
                    + names(releases) + ". " + CHOOSE_A_SERIES);
        }
    }

    /** Whether a heading, or a cell that names a quantity, speaks of a flow. */
    static boolean namesDischarge(Heading heading) {
        return has(INFLOW, heading) || (rank(heading) != Rank.NONE && rank(heading) != Rank.VALUE);
    }

    static Optional<FlowUnit> unitOf(Table table, Column column) {
        try {
            return UnitWords.statedIn(column.heading());
        } catch (InputException e) {
            throw e.at(table.file() + ", header");
        }
    }

    /** The first column that has one of these keys, in their order. */
    static @Nullable Column first(Table table, List<String> keys) {
        return table.columns(heading -> keys.contains(heading.key())).stream()
                .min(Comparator.comparingInt(
                        column -> keys.indexOf(column.heading().key())))
                .orElse(null);
    }

    private static String seriesIn(Heading heading) {
        Matcher series = SERIES_IN_HEADING.matcher(heading.text());
        return series.matches() && rank(heading) != Rank.NONE ? series.group(1) : "";
    }

    private static Column dischargeOf(Table table, @Nullable String series) {
        Predicate<Heading> eligible = heading -> series == null || isOf(heading, series);
        Rank best = table.columns(eligible).stream()
                .map(column -> rank(column.heading()))
                .max(Comparator.naturalOrder())
                .orElse(Rank.NONE);
        if (best == Rank.NONE && series == null) {
            throw table.lacks(
                    "column of discharge",
                    "Name it \"discharge_cfs\" or \"discharge_cms\", or give its heading as flow.series in a study or"
                            + " with --series.");
        }
        List<Column> likeliest = table.columns(eligible.and(heading -> rank(heading) == best));
        Heading first = likeliest.get(0).heading();
        // An inflow or a spill that only states a unit is no likelier than a release that does not.
        boolean byUnitAlone = best == Rank.NAMED && (has(INFLOW, first) || !(has(FLOW, first) || has(RELEASE, first)));
        List<Column> found = table.columns(
                eligible.and(heading -> rank(heading) == best || (byUnitAlone && rank(heading) == Rank.RELEASE)));
        if (found.size() > 1) {
            throw new InputException(table.file() + ": more than one column could be the discharge: " + names(found)
                    + ". Remove or rename all but one. " + CHOOSE_A_SERIES);
        }
        return found.get(0);
    }

    private static Rank rank(Heading heading) {
        String words = String.join(" ", heading.words());
        if (USGS_DAILY_MEAN.matcher(words).matches()) {
            return Rank.USGS_DAILY_MEAN;
        }
        if (USGS_READING.matcher(words).matches()) {
            return Rank.USGS_READING;
        }
        boolean named = FLOW.matcher(words).find() || UNIT.matcher(words).find();
        boolean value = heading.key().matches("value(valeur)?") || (words.matches("value .*") && statesAUnit(heading));
        if (ABOUT_THE_VALUE.matcher(words).find()
                || !(named || value || RELEASE.matcher(words).find())) {
            return Rank.NONE;
        }
        if (UnitWords.statesAnother(heading)) {
            return Rank.IN_ANOTHER_UNIT;
        }
        return named ? Rank.NAMED : value ? Rank.VALUE : Rank.RELEASE;
    }

    private static boolean statesAUnit(Heading heading) {
        return UnitWords.named(heading.text()).isPresent();
    }

    private static boolean has(Pattern word, Heading heading) {
        return word.matcher(String.join(" ", heading.words())).find();
    }

    private static String names(List<Column> columns) {
        return Wording.list(columns.stream().map(Column::name).toList());
    }
}
