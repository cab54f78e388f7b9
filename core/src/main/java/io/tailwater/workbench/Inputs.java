package io.tailwater.workbench;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.CountColumns;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.SurveyColumns;
import io.tailwater.demography.SurveyYears;
import io.tailwater.display.Remark;
import io.tailwater.hydrology.DailyDischarge;
import io.tailwater.hydrology.DischargeReader;
import io.tailwater.hydrology.SiteRecord;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.ReadingSummary;
import io.tailwater.table.SourceFile;
import io.tailwater.table.Table;
import io.tailwater.table.TableReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An analysis's view of a request: its settings as typed values, its table and its flows. */
public final class Inputs {
    private final List<Setting<?>> declared;
    private final AnalysisRequest request;
    private final AnalysisRequest.Gauges gauges;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Map<String, Column> columns = new TreeMap<>();
    private final Set<Column> listed = new HashSet<>();
    private boolean soughtCount;
    private boolean showsTableOnly;
    private @Nullable FishTable table;
    private @Nullable SiteRecord flowFile;

    Inputs(List<Setting<?>> declared, AnalysisRequest request, AnalysisRequest.Gauges gauges) {
        this.declared = declared;
        this.request = request;
        this.gauges = gauges;
    }

    /** Whether the user gave this setting, or its file. */
    public boolean has(Setting<?> setting) {
        return request.options().containsKey(setting.name()) || request.files().containsKey(setting.name());
    }

    /** The value given, or else the default, or else nothing. */
    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable(request.options().get(setting.name()))
                .or(() -> Optional.ofNullable(setting.description().byDefault()).map(List::of))
                .map(texts -> setting.parse(texts, this));
    }

    /** The value given, or else the default; with neither, the user is asked for it. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow(() -> needed(setting));
    }

    public SourceFile file(Setting<String> setting) {
        SourceFile file = request.files().get(setting.name());
        if (file == null) {
            throw needed(setting);
        }
        return file;
    }

    /** The rows of the main file that pass {@link Settings#WHERE}. */
    public FishTable table() {
        return table == null ? table(UnaryOperator.identity()) : table;
    }

    /**
     * The same after the file's table is given another shape, as by {@link Table#stacked}. From then on it is what
     * {@link #table()} gives, so columns must be found anew.
     */
    public FishTable table(UnaryOperator<Table> reshape) {
        Map<String, List<String>> where = new LinkedHashMap<>();
        find(Settings.WHERE)
                .orElse(List.of())
                .forEach(each -> where.computeIfAbsent(each.getKey(), name -> new ArrayList<>())
                        .add(each.getValue()));
        Set<String> named = namedColumns(where.keySet());
        Table before = table == null
                ? inLongForm(TableReader.read(file(Settings.FILE), knownHeadings(named), this::warn), named)
                : table.table();
        Table after = reshape.apply(before);
        if (table == null || !after.equals(before)) {
            columns.clear();
            listed.clear();
            table = FishTable.of(after, where, this::warn);
        }
        return table;
    }

    /** The column that a setting names, or else the one with a usual heading. "none" says that there is none. */
    public Optional<Column> findColumn(Setting<String> setting) {
        soughtCount |= setting.name().equals(Settings.COUNT.name());
        Optional<String> name = find(setting);
        if (name.equals(Optional.of(SurveyColumns.NONE))) {
            return Optional.empty();
        }
        Optional<Column> column = name.map(given -> table().table().column(given))
                .or(() -> setting.role().flatMap(role -> table().guess(role, "with --" + setting.name())));
        if (column.isEmpty() && setting.equals(Settings.COUNT)) {
            column = countColumns().perEffort();
        }
        column.ifPresent(found -> {
            columns.put(setting.name(), found);
            setting.role()
                    .ifPresentOrElse(
                            role -> table().use(found, role),
                            () -> table().table()
                                    .log()
                                    .use(found.name(), setting.name().equals("by") ? "groups" : setting.name(), ""));
        });
        return column;
    }

    public Column column(Setting<String> setting) {
        return findColumn(setting)
                .orElseThrow(() -> table().table()
                        .lacks(
                                "column for the " + setting.name().replace('-', ' '),
                                "Name it with --" + setting.name() + "."
                                        + (has(setting) ? " It is now set to none." : "")));
    }

    /** The columns that a setting names; none if it was not given. */
    public List<Column> columns(Setting<List<String>> setting) {
        List<Column> named = find(setting).orElse(List.of()).stream()
                .map(name -> table().table().column(name))
                .distinct()
                .toList();
        listed.addAll(named);
        named.forEach(column -> table().table().log().use(column.name(), setting.name(), ""));
        return named;
    }

    /** Lengths in mm, by the heading's unit or {@link Settings#LENGTH_UNIT}. */
    public double[] lengthsMm(FishTable rows, Column column) {
        return rows.lengthsMm(column, find(Settings.LENGTH_UNIT).orElse(null));
    }

    /** The same for sorting into groups that start at these lengths, which no class of the table may straddle. */
    public double[] lengthsMm(FishTable rows, Column column, List<Double> boundsMm, String advice) {
        return rows.lengthsMm(
                column,
                find(Settings.LENGTH_UNIT).orElse(null),
                mm -> boundsMm.stream().filter(bound -> bound <= mm).count(),
                "one of the bounds "
                        + Wording.list(boundsMm.stream().map(Wording::number).toList()) + " mm. " + advice);
    }

    /** Weights in g, by the heading's unit or {@link Settings#WEIGHT_UNIT}. */
    public double[] weightsG(FishTable rows, Column column) {
        return rows.weightsG(column, find(Settings.WEIGHT_UNIT).orElse(null));
    }

    public boolean hasFlows() {
        return has(Settings.FLOW) || has(Settings.GAUGE);
    }

    /** The discharge of {@link Settings#FLOW}, or else of {@link Settings#GAUGE}. */
    public DailyDischarge flows() {
        if (has(Settings.FLOW)) {
            flowFile = DischargeReader.readSite(
                    List.of(file(Settings.FLOW)),
                    find(Settings.GAUGE).orElse(null),
                    find(Settings.FLOW_UNIT).orElse(null),
                    find(Settings.FLOW_SERIES).orElse(null),
                    this::warn);
            return flowFile.discharge();
        }
        return gauges.discharge(
                find(Settings.GAUGE)
                        .orElseThrow(() -> new InputException("--gauge or --flow is needed, for the daily discharge.")),
                this::warn);
    }

    /** Adds a sentence to the result's warnings, once. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Adds a sentence after the result's exhibits, once. */
    public void remark(String text) {
        remarks.add(text);
    }

    /** Refuses a setting that is wrong, that is needed and not given, or that a saved fit gives as well. */
    void check(Setting<?> setting) {
        boolean isGiven = find(setting).isPresent() || has(setting);
        Optional<Setting<String>> fit = setting.standIn().filter(this::has);
        if (fit.isPresent() && has(setting)) {
            throw new InputException(
                    "--" + setting.name() + " is also given by --" + fit.get().name() + ". Leave out one of the two.");
        }
        if (!isGiven && fit.isEmpty() && setting.description().required()) {
            throw needed(setting);
        }
    }

    /** The outcome with the remarks. If rows were taken as single fish, any doubt of that is noted now. */
    Outcome completed(Outcome outcome) {
        if (fitsFish()) {
            notePooled();
        }
        boolean isUncounted = soughtCount && !columns.containsKey(Settings.COUNT.name());
        if (isUncounted && has(Settings.COUNT)) {
            countColumns().noteRuledOut("with --count");
        } else if (isUncounted) {
            countColumns()
                    .noteUncounted(
                            Stream.concat(columns.values().stream(), listed.stream())
                                    .toList(),
                            "with --count");
        }
        return new Outcome(
                outcome.result(),
                () -> Stream.concat(
                                outcome.exhibits().get().stream(),
                                remarks.stream().map(Remark::new))
                        .toList());
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What was understood of the table and of the flow file, as far as they were read. */
    List<ReadingSummary> reading() {
        return Stream.concat(
                        Stream.ofNullable(table).map(rows -> rows.table().log().summary()),
                        Stream.ofNullable(flowFile).flatMap(site -> site.reading().stream()))
                .toList();
    }

    Map<String, String> columnsUsed() {
        Map<String, String> names = new TreeMap<>();
        columns.forEach((setting, column) -> names.put(setting, column.name()));
        return names;
    }

    /** Says that the analysis only shows the table, so that it pools nothing. */
    void showsTableOnly() {
        showsTableOnly = true;
    }

    /** Says that a row is a year's survey, so that no column of counts is missed. */
    void countsNoFish() {
        soughtCount = false;
    }

    private boolean fitsFish() {
        return !showsTableOnly
                && Stream.of(Settings.AGE, Settings.LENGTH)
                        .anyMatch(setting -> declared.contains(setting) && columns.containsKey(setting.name()));
    }

    /** Notes the species, places and years that the analysis took together, and the fish that it took twice. */
    private void notePooled() {
        List<Column> apart = Stream.concat(Stream.ofNullable(columns.get("by")), listed.stream())
                .toList();
        List<Column> read =
                Stream.concat(columns.values().stream(), listed.stream()).toList();
        table().notePooled(ColumnRole.SPECIES, read);
        table().notePooled(ColumnRole.SITE, read);
        if (!declares("year")) {
            table().notePooled(SurveyYears.ANY_YEAR, read);
        }
        if (!columns.containsKey(Settings.COUNT.name())) {
            table().noteRepeatedFish(apart);
        }
    }

    private boolean declares(String name) {
        return declared.stream().anyMatch(setting -> setting.name().equals(name));
    }

    /** Only an analysis that can take counts is given those of a wide table. */
    private Table inLongForm(Table read, Set<String> named) {
        boolean ages = declared.contains(Settings.AGE);
        boolean lengths = declared.contains(Settings.LENGTH);
        return declares(Settings.COUNT.name()) && (ages || lengths)
                ? FishTable.inLongForm(
                        read,
                        new FishTable.Sought(
                                ages, lengths, has(Settings.AGE), has(Settings.LENGTH), has(Settings.COUNT), named))
                : read;
    }

    private static InputException needed(Setting<?> setting) {
        String name = setting.name().equals(Settings.FILE.name()) ? "A file" : "--" + setting.name();
        return new InputException(name + " is needed. " + setting.description().help()
                + setting.standIn().map(fit -> " Or give --" + fit.name() + ".").orElse(""));
    }

    private CountColumns countColumns() {
        List<ColumnRole> measures = List.of(ColumnRole.AGE, ColumnRole.LENGTH);
        Optional<Column> classes = Stream.concat(
                        measures.stream().flatMap(role -> Stream.ofNullable(columns.get(role.name()))),
                        measures.stream().flatMap(role -> table().table().columns(role::fits).stream()))
                .findFirst();
        return new CountColumns(table(), classes.orElse(null));
    }

    /** The keys of the headings that the request names. */
    private Set<String> namedColumns(Set<String> filtered) {
        return Stream.concat(
                        filtered.stream(),
                        declared.stream()
                                .filter(setting -> setting.description().kind() == Setting.Kind.COLUMN
                                        || setting.description().kind() == Setting.Kind.COLUMNS)
                                .flatMap(setting -> request.options().getOrDefault(setting.name(), List.of()).stream())
                                .flatMap(text -> Stream.concat(Stream.of(text), Arrays.stream(text.split(",")))))
                .map(name -> new Heading(name, "").key())
                .collect(Collectors.toSet());
    }

    private Predicate<Heading> knownHeadings(Set<String> named) {
        List<ColumnRole> roles =
                declared.stream().flatMap(setting -> setting.role().stream()).toList();
        return heading -> named.contains(heading.key()) || roles.stream().anyMatch(role -> role.fits(heading));
    }
}
