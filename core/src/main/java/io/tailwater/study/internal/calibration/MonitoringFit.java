package io.tailwater.study.internal.calibration;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.projection.Calibrated;
import io.tailwater.stats.Estimate;
import io.tailwater.study.Calibration;
import io.tailwater.study.internal.keys.MonitoringKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The fit of a study's monitoring series: what it shows, and the draws that are projected. */
public final class MonitoringFit {
    /** A loss lasts if a quarter of it is left after five years. */
    private static final double LASTING_PERSISTENCE = StrictMath.pow(0.25, 1.0 / 5);

    private final StateModel model;
    private final Posterior posterior;
    private final PosteriorDraws draws;
    private final Map<String, Estimate> slopes = new LinkedHashMap<>();
    private final Map<String, Double> chances = new LinkedHashMap<>();
    private final boolean weighsEffects;

    /**
     * Fits the series, of which the first gives the units if there is no population.
     *
     * @param subsets the sets of covariates that may act, by their positions
     */
    public MonitoringFit(
            List<Series> series, List<Covariate> covariates, List<List<Integer>> subsets, @Nullable Stock stock) {
        model = new StateModel(series, covariates, stock);
        if (stock != null && !(stock.survivorship(model.oldest) > 0)) {
            throw new InputException("monitoring: the counts have fish of age " + model.oldest
                    + ", and none of the population's lives so long. Keep fewer with ages.");
        }
        posterior = new Posterior(model, subsets);
        draws = new PosteriorDraws(posterior);
        weighsEffects = subsets.size() > 1;
        for (int i = 0; i < covariates.size(); i++) {
            int metric = i;
            Predicate<Candidate> acts =
                    candidate -> candidate.effects().metrics().contains(metric);
            Estimate slope = posterior.ofState(model.slope(i), acts).estimate();
            double sd = model.scales.get(i).sd();
            slopes.put(
                    covariates.get(i).name(),
                    new Estimate(slope.estimate() / sd, slope.se() / sd, slope.lower() / sd, slope.upper() / sd));
            chances.put(covariates.get(i).name(), posterior.chance(acts, candidate -> true));
        }
    }

    /** The year classes that some series counted. */
    public static List<Integer> yearClasses(List<Series> series) {
        return series.stream()
                .flatMap(each -> each.rows().stream())
                .map(row -> row.year() - row.age())
                .distinct()
                .sorted()
                .toList();
    }

    /** Without a population, the stages are the ages from 0; this is 1 for those that the first series counts, and else 0. */
    public static List<Double> countedAges(List<Series> series) {
        int oldest = series.stream()
                .flatMap(each -> each.ages().stream())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return IntStream.rangeClosed(0, oldest)
                .mapToObj(age -> series.get(0).ages().contains(age) ? 1.0 : 0.0)
                .toList();
    }

    /** Each slope times its chance. */
    public Map<String, Double> averagedSlopes() {
        Map<String, Double> averaged = new LinkedHashMap<>();
        slopes.forEach((metric, slope) -> averaged.put(metric, slope.estimate() * requireNonNull(chances.get(metric))));
        return averaged;
    }

    /** The slopes of the metrics whose effects are not proven. */
    public Map<String, Estimate> undetected() {
        Map<String, Estimate> unproven = new LinkedHashMap<>(slopes);
        unproven.entrySet()
                .removeIf(slope -> requireNonNull(chances.get(slope.getKey())) >= Findings.LIKELY
                        && !slope.getValue().spansZero());
        return unproven;
    }

    public Calibrated calibrated() {
        return new Calibrated(
                List.copyOf(slopes.keySet()),
                model.scales.stream().map(Covariate.Scale::center).toList(),
                model.youngest,
                draws.forProjection());
    }

    public List<String> warnings() {
        Map<String, Double> averaged = averagedSlopes();
        IntToDoubleFunction flowEffect = year -> StatUtils.sum(IntStream.range(0, model.covariates.size())
                .mapToDouble(i -> {
                    Covariate metric = model.covariates.get(i);
                    double center = model.scales.get(i).center();
                    return requireNonNull(averaged.get(metric.name()))
                            * (metric.byYearClass().getOrDefault(year, center) - center);
                })
                .toArray());
        return model.series.stream()
                .flatMap(series -> LevelShift.in(series, series.ofAllFish() ? year -> 0 : flowEffect).stream())
                .toList();
    }

    public Calibration result() {
        Stock stock = model.stock;
        Estimate trend = posterior.ofState(StateModel.TREND, candidate -> true).exponential();
        Estimate steepness = stock != null && stock.fitsSteepness()
                ? posterior.ofDrawn(drawn -> stock.steepness(drawn.steepnessShare()))
                : null;
        Double lasting = stock != null || slopes.isEmpty()
                ? null
                : posterior.chance(
                        candidate -> candidate.effects().carried()
                                && candidate.variances().persistence() >= LASTING_PERSISTENCE,
                        candidate -> !candidate.effects().metrics().isEmpty());
        List<String> findings =
                new ArrayList<>(List.of(Findings.trend(trend, stock == null ? "the index" : "the population")));
        if (weighsEffects) {
            slopes.forEach((metric, slope) -> findings.add(Findings.effect(
                    metric,
                    requireNonNull(chances.get(metric)),
                    slope,
                    model.covariates.stream().anyMatch(each -> each.name().equals(metric) && each.isLogarithm()))));
        }
        (stock == null
                        ? Optional.ofNullable(lasting)
                                .map(chance ->
                                        Findings.lasting(chance, undetected().size() < slopes.size()))
                        : Optional.of(Findings.lasting(stock, steepness)))
                .ifPresent(findings::add);
        Findings.errors(model.series).ifPresent(findings::add);
        Map<String, Estimate> process = new LinkedHashMap<>();
        process.put("level", posterior.ofDrawn(Candidate.Variances::levelSd));
        process.put("year_class", posterior.ofDrawn(Candidate.Variances::yearClassSd));
        if (model.oldest > model.youngest) {
            process.put("survival", posterior.ofDrawn(Candidate.Variances::survivalSd));
        }
        Map<String, Calibration.SeriesFit> series = new LinkedHashMap<>();
        IntStream.range(0, model.series.size())
                .forEach(i -> series.put(model.series.get(i).name(), ofSeries(i)));
        return new Calibration(
                model.lastYear,
                stock == null ? model.series.get(0).name() : null,
                slopes,
                weighsEffects ? chances : Map.of(),
                trend,
                draws.today(),
                process,
                lasting,
                steepness,
                series,
                List.copyOf(findings));
    }

    private Calibration.SeriesFit ofSeries(int position) {
        Series series = model.series.get(position);
        Map<Boolean, List<Calibration.Forecast>> byPast = posterior.forecasts(position, true).stream()
                .collect(Collectors.partitioningBy(forecast -> forecast.observed() != null));
        List<Calibration.Forecast> past = requireNonNull(byPast.get(true));
        Map<String, Estimate> catchability = new LinkedHashMap<>();
        if (model.stock != null) {
            series.ages()
                    .forEach(age -> catchability.put(
                            series.ofAllFish() ? MonitoringKeys.ALL_FISH : String.valueOf(age),
                            draws.catchability(series, age)));
        }
        return new Calibration.SeriesFit(
                series.rows().stream()
                        .map(row -> new Calibration.Survey(
                                row.year(),
                                series.hasAges() ? row.age() : null,
                                row.value(),
                                series.hasEffort() ? row.effort() : null,
                                row.namedGear()))
                        .toList(),
                series.hasErrors()
                        ? null
                        : posterior.ofDrawn(drawn -> drawn.observationSd().get(position)),
                catchability,
                past,
                past.isEmpty()
                        ? null
                        : ForecastSkill.of(
                                series,
                                past,
                                slopes.isEmpty()
                                        ? List.of()
                                        : posterior.forecasts(position, false).subList(0, past.size())),
                requireNonNull(byPast.get(false)));
    }
}
