package io.tailwater.demography;

import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns where rows are taken together that the table tells apart, or apart although they are one fish. */
final class Pooling {
    private static final ColumnRole FISH_ID =
            ColumnRole.of("fish", "(fish|specimen|individual|otolith)(id|code)|(pit|floy)?tag(id|no|number|code)?|pit");
    /** These may as well number the nets, or start again with each of them. */
    private static final ColumnRole SOME_ID =
            ColumnRole.of("fish", "id|(fish|specimen|individual|sample)(id|no|num|number)?");

    private static final ColumnRole ANNULUS =
            ColumnRole.of("annulus", "(annulus|annuli|anu|ann|ring|increment|inc|agei)(no|num|number)?");
    private static final double MOSTLY = 0.8;

    private Pooling() {}

    static void notePooled(SelectedRows all, FishTable rows, ColumnRole role, Collection<Column> keptApart) {
        for (Column column : rows.table().columns(role::fits)) {
            List<String> values = SurveyYears.distinct(
                    role.name().equals(SurveyYears.YEAR.name())
                            ? SurveyYears.labels(rows, column)
                            : rows.groups(column));
            if (values.size() < 2 || keptApart.contains(column) || !all.isNews(List.of(role.name(), column))) {
                continue;
            }
            if (role.name().equals(ColumnRole.SPECIES.name())) {
                rows.note("several species were pooled, since column " + Wording.quote(column.name()) + " holds "
                        + Wording.list(values) + ". Keep one with " + all.filter(column, values.get(0)) + ".");
            } else {
                rows.note("the rows were taken together, although column " + Wording.quote(column.name()) + " holds "
                        + Wording.list(values) + ". Choose one with " + all.option("--where", "fish.where") + ".");
            }
        }
    }

    /** Warns if a column of fish's names has the same fish in several rows of one species, place and year. */
    static void noteRepeatedFish(SelectedRows all, FishTable rows, Collection<Column> keptApart) {
        Table table = rows.table();
        List<Column> strata = new ArrayList<>(keptApart);
        Stream.of(ColumnRole.SPECIES, ColumnRole.SITE, SurveyYears.YEAR)
                .forEach(role -> strata.addAll(table.columns(role::fits)));
        List<Column> annuli = table.columns(ANNULUS::fits);
        for (Column id : table.columns(heading -> FISH_ID.fits(heading) || SOME_ID.fits(heading))) {
            List<String> names = rows.texts(id);
            FishTable named = rows.keep(i -> names.get(i).chars().anyMatch(c -> c >= '1' && c <= '9'));
            List<Column> same = Stream.concat(Stream.of(id), strata.stream()).toList();
            List<Integer> again = repeats(named, same);
            List<Column> measures = Stream.of(ColumnRole.AGE, ColumnRole.LENGTH)
                    .flatMap(role -> FishHeadings.columns(table, role).stream())
                    .toList();
            if (!again.isEmpty()
                    && (FISH_ID.fits(id.heading())
                            || !annuli.isEmpty()
                            || (measures.size() > 1
                                    && repeats(
                                                            named,
                                                            Stream.concat(same.stream(), measures.stream())
                                                                    .toList())
                                                    .size()
                                            >= MOSTLY * again.size()))) {
                rows.note("column " + Wording.quote(id.name()) + " names a fish again in "
                        + Wording.count(again.size(), "row") + " (" + Wording.list(again)
                        + "), and each row was taken as"
                        + " another fish. Keep one row for each fish"
                        + (annuli.isEmpty() ? "." : ", as with " + all.filter(annuli.get(0), "1") + "."));
                return;
            }
        }
    }

    /** The numbers of the rows that equal an earlier one in all these columns. */
    static List<Integer> repeats(FishTable rows, List<Column> columns) {
        List<List<String>> texts = columns.stream().map(rows::texts).toList();
        Set<List<String>> seen = new HashSet<>();
        return IntStream.range(0, rows.size())
                .filter(i -> !seen.add(texts.stream().map(each -> each.get(i)).toList()))
                .mapToObj(rows::rowNumber)
                .toList();
    }
}
