package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.abundance.Schnabel.Sample;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.internal.input.Tallies;
import io.tailwater.workbench.internal.sampling.FieldRows;
import io.tailwater.workbench.internal.sampling.NoFishRows;
import io.tailwater.workbench.internal.sampling.SampleDates;
import io.tailwater.workbench.internal.sampling.SampleOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a marking study from a table with a row for each capture: its sample, and a tag or a recapture flag. */
final class Captures {
    private static final String SAMPLES = "(sample|occasion|event|pass|period)(no|number)?|t";
    private static final String OUTINGS = "(run|session|visit|trip)(no|number)?";
    private static final String MARKS = "mark(ed)?|(fin)?clip(ped)?|tagged";
    private static final String STATUSES = "(capture|mark|tag)?(status|type)";
    static final Setting<String> SAMPLE = Setting.column(
            ColumnRole.of("sample", SAMPLES + "|" + OUTINGS),
            "The column that numbers the samples; without it, their dates or else the rows give the order.");
    private static final String TAGS = "(pit|floy|fish)?tag(id|no|num|number|code)?|pit(id|no|number|code)?";
    private static final String SERIALS = "(fish|individual|animal)(id|no|number)?|id";
    private static final String FLAGS =
            "(is|was)?recap(ture|tured)?(yn|flag|status)?|(previously|already)(marked|tagged)";
    static final Setting<String> TAG = Setting.column(
            ColumnRole.of("tag", TAGS + "|" + SERIALS),
            "With a row for each capture, the column of the fish's tag or number.");
    static final Setting<String> FLAG = Setting.column(
            ColumnRole.of("recapture flag", FLAGS + "|" + STATUSES),
            "With a row for each capture, the column that says whether the fish had a mark.");

    private static final String RECAPTURE = "recap|r|recaptured?|old";
    private static final String FIRST_CAPTURE = "new|u|unmarked|untagged|f|initial";

    /** Beside a word for a recapture these mean that the fish was given a mark; otherwise, that it had one. */
    private static final String MARKED = "m|mark|marked|tagged|clipped";

    private final Inputs inputs;
    private final FishTable rows;
    private final int samples;

    /** The sample of each row, from 0. */
    private final int[] sampleOf;

    private final double[] fish;

    private Captures(Inputs inputs, Column sample) {
        this.inputs = inputs;
        rows = inputs.table().having(sample);
        FishTable fished = FieldRows.withValue(FieldRows.fished(inputs), sample);
        int[] places = places(fished, sample);
        samples = Arrays.stream(places).max().orElse(0);
        sampleOf = IntStream.range(0, fished.size())
                .filter(FieldRows.among(fished, rows))
                .map(i -> places[i] - 1)
                .toArray();
        fish = inputs.findColumn(Tallies.FISH_PER_ROW)
                .map(this::counts)
                .orElseGet(() -> NoFishRows.fish(rows, sampleOf));
    }

    /** The samples in order; nothing if the table is not of this kind. */
    static Optional<List<Sample>> read(Inputs inputs) {
        Optional<Column> stated =
                find(inputs, FLAG, FLAGS).or(() -> inputs.has(FLAG) ? Optional.empty() : status(inputs.table()));
        Optional<Column> tag = find(inputs, TAG, TAGS)
                .or(() -> stated.isPresent()
                        ? Optional.empty()
                        : find(inputs, TAG, SERIALS).filter(id -> inputs.has(TAG) || isRepeated(inputs.table(), id)));
        Optional<Column> flag =
                stated.or(() -> tag.isPresent() || inputs.has(FLAG) ? Optional.empty() : find(inputs, FLAG, MARKS));
        if (flag.isEmpty() && tag.isEmpty()) {
            return Optional.empty();
        }
        return sampleColumn(inputs)
                .or(() -> find(inputs, SAMPLE, OUTINGS))
                .or(() -> SampleDates.column(inputs))
                .filter(sample -> inputs.has(FLAG) || inputs.has(TAG) || isRepeated(inputs.table(), sample))
                .map(sample -> new Captures(inputs, sample).tally(sample, flag, tag));
    }

    /** The column that is named, or plainly numbers samples: a visit or a trip may hold several. */
    static Optional<Column> sampleColumn(Inputs inputs) {
        return FieldRows.headed(inputs.table(), OUTINGS).isEmpty()
                ? inputs.findColumn(SAMPLE)
                : find(inputs, SAMPLE, SAMPLES);
    }

    private List<Sample> tally(Column sample, Optional<Column> flag, Optional<Column> tag) {
        FieldRows.warnIfPooled(inputs, rows, sample);
        rows.table().log().use(sample.name(), "sample", "");
        FieldRows.interpret(
                rows, "Each row was read as a capture, in the sample of column " + Wording.quote(sample.name()) + ".");
        BitSet unmarked = lost();
        Optional<boolean[]> byTag = tag.map(this::seenBefore);
        boolean[] recaptured = flag.map(column -> flags(column, unmarked)).orElseGet(byTag::orElseThrow);
        if (tag.isPresent()) {
            untagged(tag.get(), flag.isPresent(), recaptured).forEach(unmarked::set);
            compare(tag.get(), byTag.orElseThrow(), recaptured);
        }
        double[][] sums = new double[samples][3];
        for (int i = 0; i < fish.length; i++) {
            sums[sampleOf[i]][0] += fish[i];
            sums[sampleOf[i]][1] += recaptured[i] ? fish[i] : 0;
            sums[sampleOf[i]][2] += unmarked.get(i) ? 0 : fish[i];
        }
        return Arrays.stream(sums)
                .map(sum -> new Sample(sum[0], sum[1], sum[2]))
                .toList();
    }

    /** Whether each row is a recapture. A column of marks may also tell which fish of the first sample got none. */
    private boolean[] flags(Column flag, BitSet unmarked) {
        rows.table().log().use(flag.name(), "recapture flag", "");
        boolean[] flags = namesRecaptures(rows, flag)
                ? Tallies.answers(rows, flag, RECAPTURE, FIRST_CAPTURE + "|c|capture|" + MARKED)
                : Tallies.answers(rows, flag, RECAPTURE + "|" + MARKED, FIRST_CAPTURE);
        int[] first =
                IntStream.range(0, flags.length).filter(i -> sampleOf[i] == 0).toArray();
        if (samples == 2
                && flag.heading().key().matches(MARKS)
                && Arrays.stream(first).anyMatch(i -> flags[i])) {
            FieldRows.assume(
                    rows,
                    "column " + Wording.quote(flag.name())
                            + " was read as whether a fish was given a mark in the first sample, and whether it had one in the second",
                    "If it means something else, name the recaptures with --recapture-flag.");
            for (int i : first) {
                unmarked.set(i, unmarked.get(i) || !flags[i]);
                flags[i] = false;
            }
        }
        for (int i = 0; i < flags.length; i++) {
            if (flags[i] && sampleOf[i] == 0 && fish[i] > 0) {
                throw rows.error(
                        i,
                        flag,
                        "is a recapture in the first sample, before any fish was marked. If its mark is from an earlier"
                                + " study, write no, or give --recapture-flag none to go by the tags; if it was caught"
                                + " twice in this sample, remove the row.");
            }
        }
        return flags;
    }

    /** Whether each row's tag is in an earlier sample. A tag's second row in one sample is left out. */
    private boolean[] seenBefore(Column tag) {
        rows.table().log().use(tag.name(), "tag", "");
        List<String> tags = tags(tag);
        refuseLineNumbers(tag, tags);
        Map<String, Integer> firstSamples = new HashMap<>();
        Set<Map.Entry<String, Integer>> captures = new HashSet<>();
        BitSet again = new BitSet();
        for (int i = 0; i < fish.length; i++) {
            if (tags.get(i).isEmpty() || fish[i] == 0) {
                continue;
            }
            if (fish[i] > 1) {
                throw rows.error(
                        i,
                        tag,
                        "is one tag on a row of several fish. If the rows are not counts, give --count"
                                + " none; if this is a batch mark, give --tag none and --recapture-flag.");
            }
            firstSamples.merge(tags.get(i), sampleOf[i], Math::min);
            if (!captures.add(Map.entry(tags.get(i), sampleOf[i]))) {
                again.set(i);
                fish[i] = 0;
            }
        }
        FieldRows.leaveOut(rows, again::get, "the same tag again in one sample");
        if (!again.isEmpty()) {
            rows.note("a tag that occurs again in one sample was counted once, leaving out "
                    + FieldRows.rowNumbers(rows, again) + ". If column " + Wording.quote(tag.name())
                    + " does not tell single fish apart, give --tag none.");
        }
        boolean[] seen = new boolean[fish.length];
        for (int i = 0; i < seen.length; i++) {
            seen[i] = firstSamples.getOrDefault(tags.get(i), samples) < sampleOf[i];
        }
        return seen;
    }

    /** Numbers that count 1, 2, 3 down each sample's sheet would make nearly every later fish a recapture. */
    private void refuseLineNumbers(Column tag, List<String> tags) {
        int[] lines = new int[samples];
        boolean restarts =
                IntStream.range(0, tags.size()).allMatch(i -> tags.get(i).equals(String.valueOf(++lines[sampleOf[i]])));
        if (restarts && samples > 1 && !inputs.has(TAG) && tag.heading().key().matches(SERIALS)) {
            throw new InputException(rows.table().file() + ": column " + Wording.quote(tag.name())
                    + " starts again from 1 in each sample, so it may not tell a recapture. Name the column that does"
                    + " with --tag or --recapture-flag.");
        }
    }

    private List<String> tags(Column tag) {
        return rows.groups(tag).stream()
                .map(text -> text.matches("(?i)0|no|none|nt|no ?tag|untagged|unmarked") ? "" : text)
                .toList();
    }

    /** The rows of fish that went back without a mark. Beside a flag, a fish without a tag may have another mark. */
    private IntStream untagged(Column tag, boolean isFlagged, boolean[] recaptured) {
        List<String> tags = tags(tag);
        BitSet untagged = new BitSet();
        IntStream.range(0, fish.length)
                .filter(i -> tags.get(i).isEmpty() && fish[i] > 0 && !recaptured[i] && sampleOf[i] < samples - 1)
                .forEach(untagged::set);
        if (!untagged.isEmpty()) {
            FieldRows.assume(
                    rows,
                    "fish with nothing in column " + Wording.quote(tag.name())
                            + " were counted as caught but not marked: " + FieldRows.rowNumbers(rows, untagged),
                    "If they got another mark, give --tag none" + (isFlagged ? "." : " and --recapture-flag."));
        }
        return untagged.stream();
    }

    private void compare(Column tag, boolean[] byTag, boolean[] recaptured) {
        BitSet differing = new BitSet();
        IntStream.range(0, fish.length)
                .filter(i -> fish[i] > 0 && byTag[i] != recaptured[i])
                .forEach(differing::set);
        if (!differing.isEmpty()) {
            rows.note("the recapture flag and the earlier tags in column " + Wording.quote(tag.name()) + " disagree in "
                    + FieldRows.rowNumbers(rows, differing) + ". The flag was followed; to follow the tags, give"
                    + " --recapture-flag none.");
        }
    }

    /** The rows of fish that died or were kept. */
    private BitSet lost() {
        BitSet lost = new BitSet();
        for (Column column : FieldRows.headed(rows, "dead|died|mort|mortality|killed|released|fate|disposition")) {
            String key = column.heading().key();
            String words = "dead|died|mort|mortality|killed|kept|removed|harvested|sacrificed"
                    + (key.equals("released")
                            ? "|n|no|0|false"
                            : key.matches("fate|disposition") ? "" : "|y|yes|1|x|true");
            Pattern isLost = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
            List<String> cells = rows.texts(column);
            IntStream.range(0, cells.size())
                    .filter(i -> isLost.matcher(cells.get(i)).matches())
                    .forEach(lost::set);
            rows.table().log().use(column.name(), "fate", "");
        }
        if (!lost.isEmpty()) {
            FieldRows.interpret(
                    rows,
                    "Fish that died or were kept were counted as caught but not released: "
                            + FieldRows.rowNumbers(rows, lost) + ".");
        }
        return lost;
    }

    private double[] counts(Column column) {
        double[] counts = NoFishRows.wholeFish(rows, column);
        for (int i = 0; i < counts.length; i++) {
            if (Double.isNaN(counts[i])) {
                throw rows.error(
                        i, column, "has no value. Write how many fish the row stands for, or give --count none.");
            }
        }
        return counts;
    }

    private static int[] places(FishTable fished, Column sample) {
        return SampleOrder.numbers(fished, sample)
                .filter(numbers -> !SampleDates.isOfDays(sample))
                .map(numbers ->
                        SampleDates.ranks(Arrays.stream(numbers).asLongStream().toArray()))
                .or(() -> SampleDates.ranks(fished, sample, false))
                .orElseThrow(() -> new InputException(fished.table().file() + ": column " + Wording.quote(sample.name())
                        + " does not tell the order of the samples: " + Wording.list(FieldRows.values(fished, sample))
                        + ". Number them, write dates as 2024-01-31, or name another column with --sample."));
    }

    /** A column of words such as "new" and "recap". */
    private static Optional<Column> status(FishTable rows) {
        return FieldRows.headed(rows, STATUSES).stream()
                .filter(column -> namesRecaptures(rows, column))
                .findFirst();
    }

    private static boolean isRepeated(FishTable rows, Column column) {
        return FieldRows.values(rows, column).size()
                < FieldRows.withValue(rows, column).size();
    }

    private static boolean namesRecaptures(FishTable rows, Column column) {
        return FieldRows.values(rows, column).stream().anyMatch(word -> word.matches("(?i)r|recap(tured?)?"));
    }

    private static Optional<Column> find(Inputs inputs, Setting<String> setting, String headings) {
        return inputs.has(setting)
                ? inputs.findColumn(setting)
                : inputs.table()
                        .guess(ColumnRole.of(setting.name().replace('-', ' '), headings), "with --" + setting.name());
    }
}
