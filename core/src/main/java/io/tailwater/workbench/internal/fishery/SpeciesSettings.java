package io.tailwater.workbench.internal.fishery;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.fishery.Catfish;
import io.tailwater.demography.fishery.LengthCategories;
import io.tailwater.display.Unit;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings that say what counts as a stock, quality or trophy fish. */
final class SpeciesSettings {
    static final Setting<Catfish> SPECIES = Setting.choice(
            "species", "A catfish whose length categories and standard weight are built in.", Catfish.class);
    static final Setting<List<Double>> CATEGORIES = Setting.numbers(
                    "categories",
                    "For any other species, its least stock, quality, preferred, memorable and trophy lengths.",
                    0,
                    20_000)
            .in(Unit.MILLIMETERS, Settings.LENGTH_UNIT);

    private static final Pattern SHORTER_LENGTH = Pattern.compile("(fork|standard|std).*|[fs]l(mm|cm|in)?");
    private static final ColumnRole LENGTH_TYPE =
            ColumnRole.of("length type", "(length|len|measure(ment)?)(type|method|code)");

    private SpeciesSettings() {}

    /** Warns if the table says that its lengths are fork or standard lengths, which nothing built in is for. */
    static void checkTotalLength(FishTable rows, Column length, String builtIn, String options) {
        Stream<Heading> types = rows.table().columns(LENGTH_TYPE::fits).stream()
                .flatMap(column -> rows.groups(column).stream().distinct())
                .map(text -> new Heading(text, ""));
        if (Stream.concat(Stream.of(length.heading()), types)
                .flatMap(heading -> heading.words().stream())
                .anyMatch(SHORTER_LENGTH.asMatchPredicate())) {
            rows.note("column " + Wording.quote(length.name()) + " holds fork or standard lengths, but the built-in "
                    + builtIn + " for total length, which is longer. Convert the lengths, or give " + options + ".");
        }
    }

    static Optional<LengthCategories> categories(Inputs inputs) {
        if (!inputs.has(CATEGORIES)) {
            return inputs.find(SPECIES).map(Catfish::categories);
        }
        try {
            return Optional.of(new LengthCategories(inputs.get(CATEGORIES)));
        } catch (InputException e) {
            throw e.at("--" + CATEGORIES.name());
        }
    }
}
