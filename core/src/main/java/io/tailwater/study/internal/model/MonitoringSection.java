package io.tailwater.study.internal.model;

import static java.util.Objects.requireNonNull;

import io.tailwater.Wording;
import io.tailwater.demography.PopulationMatrix;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.projection.StageModel;
import io.tailwater.study.SeriesSource;
import io.tailwater.study.StudyData;
import io.tailwater.study.StudyResult;
import io.tailwater.study.internal.calibration.Covariate;
import io.tailwater.study.internal.calibration.MonitoringFit;
import io.tailwater.study.internal.calibration.Series;
import io.tailwater.study.internal.calibration.SeriesSection;
import io.tailwater.study.internal.calibration.Stock;
import io.tailwater.study.internal.evidence.Evidence;
import io.tailwater.study.internal.keys.ActionKeys;
import io.tailwater.study.internal.keys.DynamicsKeys;
import io.tailwater.study.internal.keys.MonitoringKeys;
import io.tailwater.study.internal.keys.RecruitmentKeys;
import io.tailwater.study.internal.keys.StudyKeys;
import io.tailwater.study.internal.population.Population;
import io.tailwater.study.internal.warning.Warnings;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code monitoring} part of a study: the series that its model is fitted to, and the keys that the fit takes the place of. */
public final class MonitoringSection {
    private static final int MOST_METRICS = 6;
    private static final int FEWEST_YEAR_CLASSES = 5;

    private static final String FITTED = "the monitoring series fit this. Leave it out.";
    private static final List<String> FITTED_KEYS = List.of(
            "dynamics.recruitment_noise",
            "projection.start",
            "recruitment.reference",
            "uncertainty.effects",
            "uncertainty.model_choice");
    private static final List<String> UNSUPPORTED_KEYS = List.of(
            "dynamics.age_0_stage",
            "dynamics.survival_effects",
            "population.matrices",
            "recruitment.aicc",
            "recruitment.average",
            "recruitment.permutations",
            "recruitment.significant_only",
            "recruitment.squared_terms");
    private static final List<String> KEYS_OF_FISH =
            List.of("dynamics", "uncertainty", "projection.count", "projection.initial");

    private final YamlNode root;
    private final RecruitmentSection recruitment;
    private final List<SeriesSection> series = new ArrayList<>();

    /** {@code written} is the study as its author left it, and {@code root} the same with its defaults. */
    public MonitoringSection(YamlNode written, YamlNode root, RecruitmentSection recruitment) {
        this.root = root;
        this.recruitment = recruitment;
        boolean hasPopulation = root.has(StudyKeys.POPULATION);
        root.read(StudyKeys.MONITORING)
                .forEach((name, node) -> series.add(new SeriesSection(name, node, hasPopulation)));
        if (series.isEmpty()) {
            throw root.get(StudyKeys.MONITORING).expected("a series, such as {survey: {file: counts.csv}}");
        }
        if (written.has(StudyKeys.EDITION) && written.read(StudyKeys.EDITION) != 2) {
            throw written.get(StudyKeys.EDITION).error("a study with monitoring is of edition 2.");
        }
        FITTED_KEYS.forEach(key -> written.at(key).forbid(FITTED));
        UNSUPPORTED_KEYS.forEach(key -> written.at(key).forbid("a fit to monitoring series cannot take this."));
        if (hasPopulation) {
            checkPopulation(written);
        } else {
            Stream<YamlNode> ofScenarios = written.get(StudyKeys.SCENARIOS).entries().values().stream()
                    .flatMap(scenario -> Stream.concat(Stream.of(ActionKeys.SURVIVAL), ActionKeys.ALL.keys().stream())
                            .map(scenario::get));
            Stream.concat(KEYS_OF_FISH.stream().map(written::at), ofScenarios)
                    .forEach(
                            key -> key.forbid(
                                    "this is about fish, and without a population only the index is projected. Add a population, or leave it out."));
        }
    }

    private void checkPopulation(YamlNode written) {
        written.at("dynamics.density.equilibrium").unless(DynamicsKeys.INITIAL).forbid(FITTED);
        YamlNode initial = written.at("projection.initial");
        if (initial.isList()) {
            throw initial.error("the monitoring series fit today's stages. Give only their total.");
        }
        List<YamlNode> scales = Stream.concat(
                        root.get(StudyKeys.MONITORING).entries().values().stream()
                                .map(each -> each.get(MonitoringKeys.CATCHABILITY)),
                        Stream.of(initial))
                .filter(YamlNode::isPresent)
                .toList();
        scales.stream().skip(1).forEach(key -> key.forbid(scales.get(0).path() + " already sets the number of fish."));
    }

    /** Whether a known catchability makes the fit measure today's fish. */
    public boolean measuresFish() {
        return root.get(StudyKeys.MONITORING).entries().values().stream()
                .anyMatch(each -> each.has(MonitoringKeys.CATCHABILITY));
    }

    public List<SeriesSource> sources() {
        return series.stream().map(SeriesSection::source).toList();
    }

    public List<Series> read(StudyData data, Consumer<String> notes) {
        return series.stream().map(each -> each.read(data.attachments(), notes)).toList();
    }

    /** What is projected without a population: a stage for each age, and no matrix. */
    public static Population index(List<Series> series) {
        int ages = MonitoringFit.countedAges(series).size();
        PopulationMatrix none = PopulationMatrix.of(new double[ages][ages]);
        List<Double> even = Collections.nCopies(ages, 1.0 / ages);
        List<String> names = IntStream.range(0, ages).mapToObj(String::valueOf).toList();
        return new Population(
                new StudyResult.PopulationResult(names, none, null, Double.NaN, even, even, none.rows(), none.rows()),
                StageModel.unfolded(none),
                null,
                List.of());
    }

    /** A fit, and its effects of flow as the environment and the scenarios check them. */
    public record Fitted(MonitoringFit fit, Recruitment effects) {}

    /** Fits the series. {@code stock} is null without a population. */
    public Fitted fit(Evidence evidence, @Nullable Stock stock, Warnings warnings) {
        YamlNode settings = root.read(StudyKeys.RECRUITMENT);
        Optional<List<String>> chosen = recruitment.isFitted()
                ? settings.find(RecruitmentKeys.USE)
                : Optional.of(List.copyOf(recruitment.givenMetrics()));
        int mostTerms = settings.read(RecruitmentKeys.MAX_TERMS);
        List<String> names = chosen
                .orElseGet(() -> mostTerms == 0
                        ? List.of()
                        : List.copyOf(evidence.flows(recruitment.effectsNode())
                                .metrics()
                                .keySet()))
                .stream()
                .distinct()
                .toList();
        if (names.size() > MOST_METRICS) {
            throw recruitment
                    .effectsNode()
                    .error("a fit to monitoring series weighs at most " + MOST_METRICS + " metrics, and there are "
                            + names.size() + ". Keep those with a reason to matter.");
        }
        Map<String, List<Double>> fittedOn = new LinkedHashMap<>();
        List<Covariate> covariates = names.stream()
                .map(name -> covariate(name, evidence, fittedOn, warnings))
                .toList();
        List<List<Integer>> subsets = IntStream.range(0, 1 << names.size())
                .filter(bits -> chosen.isPresent()
                        ? Integer.bitCount(bits) == names.size()
                        : Integer.bitCount(bits) <= mostTerms)
                .mapToObj(bits -> IntStream.range(0, names.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .boxed()
                        .toList())
                .toList();
        MonitoringFit fit = new MonitoringFit(evidence.monitoring(), covariates, subsets, stock);
        fit.warnings().forEach(warnings::note);
        if (stock == null && root.has(StudyKeys.PRESCRIPTION)) {
            warnings.note(
                    "The prescription's multiples are of the last year's index, which a good or a bad year may have moved far. A target of stay_above does not depend on it.");
        }
        return new Fitted(
                fit, new Recruitment(fit.averagedSlopes(), fittedOn, fittedOn, null, true, null, fit.undetected()));
    }

    private Covariate covariate(String name, Evidence evidence, Map<String, List<Double>> fittedOn, Warnings warnings) {
        YamlNode key = recruitment.effectsNode();
        MetricTable table = evidence.flows(key);
        key.requireKey(name, table.metrics().keySet(), "metric of flow.metrics");
        int later = recruitment.waterYearOf(0, table);
        Map<Integer, Double> byYearClass = new TreeMap<>();
        table.byYear(name).forEach((waterYear, value) -> byYearClass.put(waterYear - later, value));
        List<Integer> counted = MonitoringFit.yearClasses(evidence.monitoring());
        List<Double> values = counted.stream()
                .filter(byYearClass::containsKey)
                .map(year -> requireNonNull(byYearClass.get(year)))
                .toList();
        if (values.size() < FEWEST_YEAR_CLASSES || values.stream().distinct().count() < 2) {
            throw key.error(name + " has "
                    + (values.size() < FEWEST_YEAR_CLASSES ? "a value for " + values.size() : "the same value for all")
                    + " of the year classes of " + counted.get(0) + " to " + counted.get(counted.size() - 1)
                    + ". A fit needs it to vary among " + FEWEST_YEAR_CLASSES + " or more.");
        }
        if (values.size() < counted.size()) {
            warnings.note("These year classes have no value of " + name + ", and were fitted as of unknown flow: "
                    + Wording.list(counted.stream()
                            .filter(year -> !byYearClass.containsKey(year))
                            .toList()) + ".");
        }
        fittedOn.put(name, values);
        return new Covariate(
                name,
                byYearClass,
                Stream.ofNullable(table.logarithms()).anyMatch(logs -> logs.contains(name)),
                recruitment.isFitted() ? null : RecruitmentKeys.SLOPES.read(key).get(name));
    }
}
