package io.tailwater.study.internal.model;

import static java.util.Objects.requireNonNull;

import io.tailwater.Wording;
import io.tailwater.demography.CatchAtAge;
import io.tailwater.demography.RecruitmentModel;
import io.tailwater.demography.RecruitmentSearch;
import io.tailwater.demography.YearClassSeries;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.stats.SearchCheck;
import io.tailwater.stats.Span;
import io.tailwater.stats.SubsetSearch;
import io.tailwater.study.StudyResult;
import io.tailwater.study.YearClassFlows;
import io.tailwater.study.internal.evidence.SurveyFits;
import io.tailwater.study.internal.keys.FishKeys;
import io.tailwater.study.internal.keys.RecruitmentKeys;
import io.tailwater.study.internal.warning.Warning;
import io.tailwater.study.internal.warning.Warnings;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code recruitment} part of a study: slopes of ln(recruitment) on flow metrics, or how to fit them. */
public final class RecruitmentSection {

    /** The permutations are the same whatever the projections' seed, since the fit does not depend on that. */
    private static final long PERMUTATION_SEED = 1;

    private final YamlNode node;
    private final Map<String, Double> givenSlopes = new LinkedHashMap<>();
    private final Map<String, List<Double>> givenReference = new LinkedHashMap<>();
    private final Optional<List<String>> use;
    private final RecruitmentSearch search;
    private final int lag;
    private final int permutations;

    public RecruitmentSection(YamlNode recruitment, Set<String> flowMetrics) {
        node = recruitment;
        YamlNode effects = effectsNode();
        if (isFitted() && flowMetrics.isEmpty()) {
            throw effects.error("\"fit\" needs metrics to choose from. Add a flow section with metrics.");
        } else if (!isFitted() && recruitment.isPresent()) {
            readSlopes(effects);
        }
        readReference(recruitment.get(RecruitmentKeys.REFERENCE));
        use = recruitment.find(RecruitmentKeys.USE).map(terms -> checked(terms, flowMetrics));
        search = new RecruitmentSearch(
                recruitment.read(RecruitmentKeys.MAX_TERMS),
                recruitment.read(RecruitmentKeys.AICC),
                recruitment.read(RecruitmentKeys.SIGNIFICANT_ONLY),
                use.orElse(List.of()),
                recruitment.read(RecruitmentKeys.SQUARED_TERMS));
        permutations = recruitment.read(RecruitmentKeys.PERMUTATIONS);
        lag = recruitment.read(RecruitmentKeys.LAG);
    }

    public YamlNode effectsNode() {
        return node.get(RecruitmentKeys.EFFECTS);
    }

    /** Whether the study names the model to project with. */
    public boolean namesModel() {
        return use.isPresent();
    }

    public int lag() {
        return lag;
    }

    public Set<String> givenMetrics() {
        return givenSlopes.keySet();
    }

    public Recruitment build(SurveyFits fits, @Nullable MetricTable flows, Warnings warnings) {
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
        YearClassFlows matched = YearClassFlows.match(years, table, lag, warnings::note);
        YearClassSeries series =
                YearClassSeries.ofCatches(all.keepingRows(matched.kept()::contains), matched.keptOf(years));

        List<RecruitmentModel> models =
                effectsNode().blame(() -> search.rank(series, matched.metrics(), warnings::note));
        SearchCheck check = search.check(series, matched.metrics(), permutations, PERMUTATION_SEED)
                .orElse(null);
        RecruitmentModel chosen = models.stream()
                .filter(model -> use.map(model::hasTerms).orElse(true))
                .findFirst()
                .orElseThrow();
        RecruitmentSearch.doubts(chosen, series, check).forEach(warnings::note);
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

    public boolean isFitted() {
        return effectsNode().isFit();
    }

    private void readSlopes(YamlNode effects) {
        if (!effects.isMap()) {
            throw effects.expected("a slope for each metric, such as {spring_pulses: 0.04}, or \"fit\"");
        }
        givenSlopes.putAll(RecruitmentKeys.SLOPES.read(effects));
        RecruitmentKeys.OF_FIT
                .keys()
                .forEach(key -> node.get(key).forbid("this applies only when effects is \"fit\"."));
    }

    /** The flows of the year classes that given slopes were fitted on elsewhere. */
    private void readReference(YamlNode reference) {
        if (!reference.isPresent()) {
            return;
        }
        if (givenSlopes.isEmpty()) {
            throw reference.error("this applies only when effects gives the slopes.");
        }
        List<String> metrics = givenSlopes.keySet().stream()
                .map(SubsetSearch::candidateOf)
                .distinct()
                .toList();
        reference.allow(metrics);
        for (String metric : metrics) {
            YamlNode years = reference.get(metric);
            if (!years.isList()
                    || years.items().isEmpty()
                    || years.items().size()
                            != reference.get(metrics.get(0)).items().size()) {
                throw years.expected("a list with a value for each reference year, as long for every metric");
            }
        }
        givenReference.putAll(node.read(RecruitmentKeys.REFERENCE));
    }

    private List<String> checked(List<String> terms, Set<String> flowMetrics) {
        node.get(RecruitmentKeys.USE)
                .items()
                .forEach(term -> term.requireKey(
                        flowMetrics.contains(term.name()) ? term.name() : SubsetSearch.candidateOf(term.name()),
                        flowMetrics,
                        "metric"));
        return terms.stream().distinct().toList();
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
            throw fish.get(FishKeys.SURVEY_YEAR)
                    .error("year classes fall outside the flow record, whose metrics cover water years " + covered
                            + ": " + Wording.list(outside)
                            + ". Check survey_year, narrow fish.ages, or add flow data.");
        }
    }

    private static void warnOfUse(RecruitmentModel chosen, List<RecruitmentModel> models, Warnings warnings) {
        if (chosen.deltaAicc() > 2) {
            warnings.note(String.format(
                    Locale.ROOT,
                    "The recruitment model in use ranks %d of %d, %.1f AICc units behind the best.",
                    models.indexOf(chosen) + 1,
                    models.size(),
                    chosen.deltaAicc()));
        }
        if (chosen.terms().isEmpty()) {
            warnings.note("The recruitment model in use has age alone, so flows do not move the projections.");
        }
        chosen.terms().stream()
                .filter(term -> chosen.slopeByYearClass(term).spansZero())
                .forEach(term -> warnings.add(new Warning.WeakEffect(term)));
    }
}
