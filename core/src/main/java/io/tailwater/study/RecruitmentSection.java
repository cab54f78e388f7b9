package io.tailwater.study;

import static java.util.Objects.requireNonNull;

import io.tailwater.Wording;
import io.tailwater.demography.CatchAtAge;
import io.tailwater.demography.RecruitmentModel;
import io.tailwater.demography.RecruitmentSearch;
import io.tailwater.demography.YearClassSeries;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.stats.Aicc;
import io.tailwater.stats.SearchCheck;
import io.tailwater.stats.Span;
import io.tailwater.stats.SubsetSearch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code recruitment} part of a study: slopes of ln(recruitment) on flow metrics, or how to fit them. */
final class RecruitmentSection {
    private static final int MAX_EFFECTS = 20;
    /** The keys that say how to fit the effects. */
    private static final List<String> FIT_KEYS =
            List.of("max_terms", "use", "lag", "aicc", "significant_only", "squared_terms", "permutations");
    /** The permutations are the same whatever the projections' seed, since the fit does not depend on that. */
    private static final long PERMUTATION_SEED = 1;

    private final YamlNode node;
    private final Map<String, Double> givenSlopes = new LinkedHashMap<>();
    private final Map<String, List<Double>> givenReference = new LinkedHashMap<>();
    private final Optional<List<String>> use;
    private final RecruitmentSearch search;
    private final int lag;
    private final int permutations;

    RecruitmentSection(YamlNode recruitment, Set<String> flowMetrics) {
        node = recruitment.allow(Stream.concat(Stream.of("effects", "reference"), FIT_KEYS.stream())
                .toArray(String[]::new));
        YamlNode effects = recruitment.get("effects");
        if (isFitted() && flowMetrics.isEmpty()) {
            throw effects.error("\"fit\" needs metrics to choose from. Add a flow section with metrics.");
        } else if (!isFitted() && recruitment.isPresent()) {
            readSlopes(effects);
        }
        readReference(recruitment.get("reference"));
        use = recruitment.get("use").optional(terms -> terms(terms, flowMetrics));
        search = new RecruitmentSearch(
                recruitment
                        .get("max_terms")
                        .optional(n -> n.integer(0, MAX_EFFECTS))
                        .orElse(2),
                recruitment
                        .get("aicc")
                        .optional(a -> a.choice(Aicc.values(), "convention"))
                        .orElse(Aicc.WITH_SIGMA),
                recruitment.get("significant_only").optional(YamlNode::flag).orElse(false),
                use.orElse(List.of()),
                recruitment.get("squared_terms").optional(YamlNode::flag).orElse(false));
        permutations = recruitment
                .get("permutations")
                .optional(count -> count.integer(SearchCheck.MIN_PERMUTATIONS, SearchCheck.MAX_PERMUTATIONS))
                .orElse(SearchCheck.USUAL_PERMUTATIONS);
        lag = recruitment.get("lag").optional(years -> years.integer(-50, 50)).orElse(0);
    }

    YamlNode effectsNode() {
        return node.get("effects");
    }

    Set<String> givenMetrics() {
        return givenSlopes.keySet();
    }

    Recruitment build(SurveyFits fits, @Nullable MetricTable flows, Consumer<String> warnings) {
        if (!isFitted()) {
            return new Recruitment(
                    givenSlopes,
                    givenReference,
                    givenReference,
                    givenSlopes.isEmpty() ? null : new StudyResult.RecruitmentResult(givenSlopes, null, null));
        }
        MetricTable table = requireNonNull(flows);
        CatchAtAge all = fits.catches(effectsNode());
        List<Integer> years = fits.yearClasses(effectsNode());
        List<StudyResult.YearClass> yearClasses = IntStream.range(0, years.size())
                .mapToObj(i -> new StudyResult.YearClass(
                        all.ages().get(i), years.get(i), YearClassFlows.waterYearOf(years.get(i), table, lag)))
                .toList();
        checkCovered(yearClasses, table, fits.section(effectsNode()).node());
        YearClassFlows matched = YearClassFlows.match(years, table, lag, warnings);
        YearClassSeries series =
                YearClassSeries.ofCatches(all.keepingRows(matched.kept()::contains), matched.keptOf(years));

        List<RecruitmentModel> models = effectsNode().blame(() -> search.rank(series, matched.metrics(), warnings));
        SearchCheck check = search.check(series, matched.metrics(), permutations, PERMUTATION_SEED)
                .orElse(null);
        RecruitmentModel chosen = models.stream()
                .filter(model -> use.map(model::hasTerms).orElse(true))
                .findFirst()
                .orElseThrow();
        RecruitmentSearch.doubts(chosen, series, check).forEach(warnings);
        warnOfUse(chosen, models, warnings);
        Map<String, Double> slopes = new LinkedHashMap<>();
        chosen.terms().forEach(term -> slopes.put(term, chosen.slope(term).estimate()));
        Map<String, List<Double>> candidates = oneForEachYearClass(matched, table);
        Map<String, List<Double>> used = new LinkedHashMap<>(candidates);
        used.keySet()
                .removeIf(metric -> !slopes.containsKey(metric) && !slopes.containsKey(metric + SubsetSearch.SQUARED));
        return new Recruitment(
                slopes,
                used,
                candidates,
                new StudyResult.RecruitmentResult(slopes, models, matched.keptOf(yearClasses), check));
    }

    /** Several surveys see one year class more than once, but its flows happened once. */
    private static Map<String, List<Double>> oneForEachYearClass(YearClassFlows matched, MetricTable table) {
        List<Integer> waterYears = matched.waterYears().stream().distinct().toList();
        Map<String, List<Double>> flows = new LinkedHashMap<>();
        table.metrics().keySet().forEach(metric -> flows.put(metric, table.in(metric, waterYears)));
        return flows;
    }

    private boolean isFitted() {
        return effectsNode().is("fit");
    }

    private void readSlopes(YamlNode effects) {
        if (!effects.isMap()) {
            throw effects.expected("a slope for each metric, such as {spring_pulses: 0.04}, or \"fit\"");
        }
        effects.entries().forEach((metric, slope) -> givenSlopes.put(metric, slope.number()));
        if (givenSlopes.size() > MAX_EFFECTS) {
            throw effects.error("at most " + MAX_EFFECTS + " metrics may act on recruitment.");
        }
        FIT_KEYS.forEach(key -> node.get(key).forbid("this applies only when effects is \"fit\"."));
    }

    /** The flows of the year classes that given slopes were fitted on elsewhere. */
    private void readReference(YamlNode reference) {
        if (!reference.isPresent()) {
            return;
        }
        if (givenSlopes.isEmpty()) {
            throw reference.error("this applies only when effects gives the slopes.");
        }
        String[] metrics = givenSlopes.keySet().stream()
                .map(SubsetSearch::candidateOf)
                .distinct()
                .toArray(String[]::new);
        reference.allow(metrics);
        for (String metric : metrics) {
            YamlNode years = reference.get(metric);
            if (!years.isList()
                    || years.items().isEmpty()
                    || years.items().size() != reference.get(metrics[0]).items().size()) {
                throw years.expected("a list with a value for each reference year, as long for every metric");
            }
            givenReference.put(
                    metric, years.items().stream().map(YamlNode::number).toList());
        }
    }

    private static List<String> terms(YamlNode terms, Set<String> flowMetrics) {
        terms.items()
                .forEach(term -> term.requireKey(
                        flowMetrics.contains(term.name()) ? term.name() : SubsetSearch.candidateOf(term.name()),
                        flowMetrics,
                        "metric"));
        return terms.items().stream().map(YamlNode::name).distinct().toList();
    }

    /** A year class outside the record is an error. One that falls in a gap of the record is left out. */
    private static void checkCovered(List<StudyResult.YearClass> yearClasses, MetricTable table, YamlNode fish) {
        List<Integer> whole = table.wholeYears();
        if (whole.isEmpty()) {
            throw fish.error("no water year of the flow record has a value for every metric, so none can be matched"
                    + " to a year class.");
        }
        Span covered = new Span(whole.get(0), whole.get(whole.size() - 1));
        List<String> outside = yearClasses.stream()
                .filter(each -> !covered.contains(each.waterYear()))
                .map(each -> each.year() + " (age " + each.age() + ", water year " + each.waterYear() + ")")
                .toList();
        if (!outside.isEmpty()) {
            throw fish.get("survey_year")
                    .error("year classes fall outside the flow record, whose metrics cover water years " + covered
                            + ": " + Wording.list(outside)
                            + ". Check survey_year, narrow fish.ages, or add flow data.");
        }
    }

    private static void warnOfUse(RecruitmentModel chosen, List<RecruitmentModel> models, Consumer<String> warnings) {
        if (chosen.deltaAicc() > 2) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "The recruitment model in use ranks %d of %d, %.1f AICc units behind the best.",
                    models.indexOf(chosen) + 1,
                    models.size(),
                    chosen.deltaAicc()));
        }
        if (chosen.terms().isEmpty()) {
            warnings.accept("The recruitment model in use has age alone, so flows do not move the projections.");
        }
        chosen.terms().stream()
                .filter(term -> chosen.slopeByYearClass(term).spansZero())
                .forEach(term -> warnings.accept("The 95% limits of the effect of " + term + " take in zero. The"
                        + " projections use its estimate as if it were known."));
    }
}
