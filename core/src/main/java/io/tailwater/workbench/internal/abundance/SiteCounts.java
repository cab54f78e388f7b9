package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.SurveyColumns;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.internal.input.Strata;
import io.tailwater.workbench.internal.sampling.FieldRows;
import io.tailwater.workbench.internal.sampling.NoFishRows;
import io.tailwater.workbench.internal.sampling.NumberedColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The fish and the habitat of each sampled site, whether it has one row or a row for each pass, species or fish. */
final class SiteCounts {
    static final Setting<List<String>> SITE = Setting.columns(
            "site", "The columns that tell sites apart, if a site has several rows; none if each row is a site.");

    private static final String UNITS = "(habitat|channel|sample|sampling)?(unit|quadrat|plot|transect|replicate|rep"
            + "|riffle|pool|haul|point|subsite|subreach)(id|name|no|number|type)?|(meso)?habitat(type)?|sample(id|no|number)?";
    private static final String ADVICE = " Name the columns that tell sites apart with --site, or give --site none if"
            + " each row is a piece of habitat of its own.";

    private final Inputs inputs;
    private final Column size;
    private final FishTable rows;
    private final double[] sizes;
    private final List<Column> parts;
    private final List<Column> wide;
    private final Optional<Column> count;

    record Site(double fish, double size) {}

    private SiteCounts(Inputs inputs) {
        this.inputs = inputs;
        boolean hasCount = inputs.has(Settings.COUNT)
                || !inputs.table().table().columns(ColumnRole.COUNT::fits).isEmpty();
        wide = hasCount ? List.of() : NumberedColumns.headed(inputs.table().table(), PassSettings.WIDE);
        count = wide.isEmpty() ? inputs.findColumn(Settings.COUNT) : Optional.empty();
        size = inputs.column(HabitatSizes.SIZE);
        // The rows of other fish show an empty site only where sites have names.
        boolean namesSites = inputs.has(SITE)
                || !FieldRows.headed(inputs.table(), FieldRows.PLACES + "|" + UNITS)
                        .isEmpty();
        rows = namesSites ? FieldRows.fished(inputs) : inputs.table();
        boolean isOfFish =
                FieldRows.headed(rows, NoFishRows.MEASURES).stream().anyMatch(column -> !column.equals(size));
        if (wide.isEmpty() && !inputs.has(Settings.COUNT) && (!isOfFish || FieldRows.describesFish(size))) {
            inputs.column(Settings.COUNT);
        }

        sizes = HabitatSizes.read(inputs, rows, size);
        parts =
                FieldRows.ofFish(
                                rows,
                                String.join("|", PassSettings.PASS_HEADINGS, FieldRows.SPECIES, FieldRows.CLASSES))
                        .stream()
                        .filter(column -> !column.equals(size)
                                && !ColumnRole.WEIGHT.fits(column.heading())
                                && !column.heading().key().startsWith("mean"))
                        .toList();
    }

    static List<Site> read(Inputs inputs) {
        return new SiteCounts(inputs).sites();
    }

    private List<Site> sites() {
        Strata.warnIfSeveralSpecies(NoFishRows.without(inputs.table()));
        FieldRows.warnIfSeveralTimes(inputs, inputs.table());
        List<List<Integer>> pieces = pieces();
        if (wide.isEmpty() && !inputs.has(Settings.COUNT) && pieces.size() == rows.size()) {
            inputs.column(Settings.COUNT);
        }
        int[] pieceOf = new int[rows.size()];
        IntStream.range(0, pieces.size()).forEach(piece -> pieces.get(piece).forEach(i -> pieceOf[i] = piece));
        IntPredicate isChosen = FieldRows.among(rows, inputs.table());
        int[] chosen = IntStream.range(0, rows.size()).filter(isChosen).toArray();
        double[] counted = fish(Arrays.stream(chosen).map(i -> pieceOf[i]).toArray());
        double[] fish = new double[rows.size()];
        IntStream.range(0, chosen.length).forEach(i -> fish[chosen[i]] = counted[i]);
        BitSet uncounted = new BitSet();
        BitSet unsized = new BitSet();
        List<Site> sites = new ArrayList<>();
        for (List<Integer> piece : pieces) {
            double habitat = sizes(piece).stream().findFirst().orElse(Double.NaN);
            for (int i : piece) {
                uncounted.set(i, Double.isNaN(fish[i]));
                unsized.set(i, isChosen.test(i) && Double.isNaN(habitat) && !uncounted.get(i));
            }
            if (!Double.isNaN(habitat) && !piece.stream().allMatch(i -> Double.isNaN(fish[i]))) {
                sites.add(new Site(
                        piece.stream()
                                .mapToDouble(i -> Double.isNaN(fish[i]) ? 0 : fish[i])
                                .reduce(0, Double::sum),
                        habitat));
                if (piece.stream().noneMatch(isChosen::test)) {
                    FieldRows.assume(
                            rows,
                            "a site that has rows only of other fish was read as a count of 0",
                            "If these fish were not sought there, choose the sites with --where.");
                }
            }
        }
        leaveOut(uncounted, count.orElseGet(() -> wide.isEmpty() ? size : wide.get(0)), sites);
        leaveOut(unsized, size, sites);
        return sites;
    }

    /** The fish in each chosen row; NaN if they were not counted. */
    private double[] fish(int[] pieces) {
        FishTable chosen = inputs.table();
        if (count.isEmpty() && wide.isEmpty()) {
            FieldRows.assume(chosen, "each row was taken as one fish", "If not, name a column with --count.");
            return NoFishRows.fish(chosen, pieces);
        }
        double[] fish = new double[chosen.size()];
        Arrays.fill(fish, Double.NaN);
        for (Column column : count.map(List::of).orElse(wide)) {
            chosen.table().log().use(column.name(), "count", "");
            double[] cells = NoFishRows.wholeFish(chosen, column);
            Arrays.setAll(
                    fish, i -> Double.isNaN(fish[i]) ? cells[i] : fish[i] + (Double.isNaN(cells[i]) ? 0 : cells[i]));
        }
        if (!wide.isEmpty()) {
            FieldRows.assume(
                    chosen,
                    "the catches under "
                            + Wording.list(wide.stream().map(Column::name).toList()) + " were added",
                    "To use one column, name it with --count.");
        }
        return fish;
    }

    /** The positions of the rows of each piece of habitat. */
    private List<List<Integer>> pieces() {
        if (inputs.find(SITE).equals(Optional.of(List.of(SurveyColumns.NONE)))) {
            return IntStream.range(0, rows.size()).mapToObj(List::of).toList();
        }
        List<Column> places = inputs.has(SITE)
                ? inputs.columns(SITE)
                : FieldRows.headed(rows, String.join("|", FieldRows.PLACES, UNITS));
        List<Column> visit = FieldRows.joined(places, FieldRows.headed(rows, FieldRows.TIMES));
        List<Column> apart = parts.stream()
                .filter(column -> count.isPresent() || column.heading().key().matches(PassSettings.PASS_HEADINGS))
                .toList();
        int[] sites = FieldRows.keys(rows, FieldRows.withDate(inputs, rows, visit, apart));
        int[] kinds = FieldRows.keys(rows, parts);
        int[] passes = FieldRows.keys(rows, FieldRows.headed(rows, PassSettings.PASS_HEADINGS));
        Map<Integer, List<Integer>> bySite = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> sites[i], LinkedHashMap::new, Collectors.toList()));
        List<List<Integer>> pieces = new ArrayList<>();
        List<Integer> repeated = new ArrayList<>();
        for (List<Integer> site : bySite.values()) {
            if (site.size() == 1) {
                pieces.add(site);
            } else if (inputs.has(SITE) || isOnePiece(site, kinds, passes, !places.isEmpty())) {
                pieces.add(merged(site, places));
            } else {
                site.forEach(i -> pieces.add(List.of(i)));
                if (!places.isEmpty() && sizes(site).size() == 1) {
                    site.forEach(i -> repeated.add(rows.rowNumber(i)));
                }
            }
        }
        if (!repeated.isEmpty()) {
            rows.note("rows " + Wording.list(repeated) + " repeat a site and its " + Wording.quote(size.name())
                    + ", and were added as separate pieces of habitat. If they are of one piece, give --site "
                    + places.stream().map(Column::name).collect(Collectors.joining(",")) + "; if not, --site none.");
        }
        return pieces;
    }

    /** Whether the rows of a site are its passes or kinds of fish, rather than pieces of habitat that add up. */
    private boolean isOnePiece(List<Integer> site, int[] kinds, int[] passes, boolean isNamed) {
        long different = site.stream().map(i -> kinds[i]).distinct().count();
        boolean isOfFish = count.isEmpty() && wide.isEmpty();
        if (different == 1 && !isOfFish) {
            return false;
        }
        boolean mayRepeat = isOfFish || parts.stream().anyMatch(column -> ColumnRole.LENGTH.fits(column.heading()));
        if (sizes(site).size() <= 1 && (different == site.size() || (isNamed && mayRepeat))) {
            return true;
        }
        boolean isRepeated = sizes(site).size()
                < site.stream().filter(i -> !Double.isNaN(sizes[i])).count();
        if (isRepeated
                || isOfFish
                || site.stream().map(i -> passes[i]).distinct().count() > 1) {
            throw new InputException(rows.table().file() + ": rows "
                    + Wording.list(site.stream().map(rows::rowNumber).toList())
                    + " are of several passes or kinds of fish, and do not tell which of them share the habitat in"
                    + " column " + Wording.quote(size.name()) + "." + ADVICE);
        }
        return false;
    }

    private List<Integer> merged(List<Integer> site, List<Column> places) {
        if (sizes(site).size() > 1) {
            double first = sizes(site).get(0);
            int other = site.stream()
                    .filter(i -> !Double.isNaN(sizes[i]) && sizes[i] != first)
                    .findFirst()
                    .orElseThrow();
            throw rows.error(other, size, "differs from an earlier row of the same site." + ADVICE);
        }
        if (places.isEmpty()) {
            rows.note("no column names the sites, so rows of different passes or kinds of fish with one "
                    + Wording.quote(size.name()) + " were taken as one site." + ADVICE);
        }
        places.forEach(column -> rows.table().log().use(column.name(), "site", ""));
        FieldRows.interpret(
                rows, "The rows of one site were added, and its " + Wording.quote(size.name()) + " was counted once.");
        return site;
    }

    private List<Double> sizes(List<Integer> positions) {
        return positions.stream()
                .map(i -> sizes[i])
                .filter(value -> !value.isNaN())
                .distinct()
                .toList();
    }

    private void leaveOut(BitSet positions, Column column, List<Site> sites) {
        if (positions.isEmpty()) {
            return;
        }
        String name = Wording.quote(column.name());
        if (sites.isEmpty()) {
            throw new InputException(rows.table().file() + ": column " + name + " has no values.");
        }
        FieldRows.leaveOut(rows, positions::get, "no value in column " + name);
        rows.note("rows with no value in column " + name + " were left out (" + positions.cardinality() + " of "
                + inputs.table().size() + "): "
                + Wording.list(positions.stream().mapToObj(rows::rowNumber).toList()) + "."
                + (column.equals(size) ? "" : " Write 0 where no fish was caught."));
    }
}
