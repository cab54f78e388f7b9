package io.tailwater.projection.internal.loop;

import io.tailwater.projection.Distribution;
import io.tailwater.projection.Environment;
import io.tailwater.projection.FlowEffects;
import io.tailwater.projection.internal.draws.FlowDraws;
import io.tailwater.projection.internal.draws.FlowTerms;
import io.tailwater.projection.internal.draws.Streams;
import io.tailwater.projection.internal.kernel.Exponential;
import io.tailwater.projection.internal.kernel.Kernel;
import io.tailwater.projection.internal.kernel.LaneDraws;
import io.tailwater.projection.internal.kernel.Lanes;
import io.tailwater.projection.internal.population.PopulationPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Draws each year's multiplier of recruitment for a block.
 *
 * <p>The environment is drawn every year, even while an episode overrides it, and episodes draw from streams of their
 * own. So outside its episodes a scenario has the very flows of the baseline.
 */
final class RecruitmentDraws {
    /** One addend of the log of the multiplier: a pick from {@code table}, or else slope x a draw of the metric. */
    private static final class Term {
        final LaneDraws stream;
        final double slope;
        final @Nullable Distribution metric;
        final double @Nullable [] table;

        Term(LaneDraws stream, double slope, @Nullable Distribution metric, double @Nullable [] table) {
            this.stream = stream;
            this.slope = slope;
            this.metric = metric;
            this.table = table;
        }

        /** Every value that the term can take, if they are few and equally likely. */
        double @Nullable [] values() {
            return metric instanceof Distribution.UniformInteger whole ? FlowTerms.of(whole, slope) : table;
        }
    }

    /** The flows of the years that have the same episodes. */
    private static final class Regime {
        final List<Term> terms = new ArrayList<>();
        double constant;
        /** With one term of few values, the multipliers themselves, so that no exponential is taken in the loop. */
        double @Nullable [] multipliers;
    }

    private final Kernel kernel;
    private final Streams streams;
    private final Regime[] regimeByYear;
    private final double[] drawn;

    RecruitmentDraws(PopulationPlan plan, Streams streams, Kernel kernel) {
        this.kernel = kernel;
        this.streams = streams;
        drawn = kernel.newLanes();
        FlowEffects effects = plan.scenario().flowEffects() ? plan.effects() : FlowEffects.NONE;
        Map<Map<String, Distribution>, Regime> regimes = new HashMap<>();
        regimeByYear = new Regime[plan.years() + 1];
        for (int year = 1; year <= plan.years(); year++) {
            regimeByYear[year] = regimes.computeIfAbsent(
                    FlowDraws.setByEpisodes(plan.scenario(), year), overrides -> regime(effects, overrides));
        }
    }

    /** Fills the lanes with the multipliers of a year. Years must be drawn in order, into the same lanes. */
    void draw(int year, double[] multipliers) {
        Regime regime = regimeByYear[year];
        if (regime.multipliers != null) {
            regime.terms.get(0).stream.pick(regime.multipliers, multipliers);
        } else if (!regime.terms.isEmpty()) {
            Arrays.fill(multipliers, regime.constant);
            for (int i = 0; i < regime.terms.size(); i++) {
                addTerm(regime.terms.get(i), multipliers);
            }
            kernel.exp(multipliers);
        } else if (regime != regimeByYear[year - 1]) {
            Arrays.fill(multipliers, Exponential.of(regime.constant));
        }
    }

    private void addTerm(Term term, double[] logs) {
        if (term.metric instanceof Distribution.Normal normal) {
            term.stream.addNormal(term.slope, normal.mean(), normal.sd(), logs);
            return;
        }
        if (term.table != null) {
            term.stream.pick(term.table, drawn);
        } else if (term.metric != null) {
            term.stream.fill(term.metric, kernel, drawn);
        }
        Lanes.addScaled(logs, term.slope, drawn);
    }

    private Regime regime(FlowEffects effects, Map<String, Distribution> overrides) {
        Regime regime = new Regime();
        regime.constant = -effects.logReference();
        Environment environment = effects.environment();
        Map<String, Double> free = new HashMap<>(effects.slopes());
        free.keySet().removeAll(overrides.keySet());
        if (!environment.observed().isEmpty()) {
            regime.terms.add(new Term(
                    streams.spread(Streams.OBSERVED_YEAR), 1, null, FlowTerms.ofObservedYears(environment, free)));
        }
        environment
                .distributions()
                .forEach((name, metric) -> add(regime, Streams.flow(name), free.getOrDefault(name, 0.0), metric));
        overrides.forEach((name, metric) -> {
            Double slope = effects.slopes().get(name);
            if (slope != null) {
                add(regime, Streams.episode(name), slope, metric);
            }
        });
        double[] table = regime.terms.size() == 1 ? regime.terms.get(0).values() : null;
        if (table != null) {
            regime.multipliers = Arrays.stream(table)
                    .map(term -> Exponential.of(regime.constant + term))
                    .toArray();
        }
        return regime;
    }

    private void add(Regime regime, String purpose, double slope, Distribution metric) {
        if (metric instanceof Distribution.Fixed fixed) {
            regime.constant += slope * fixed.value();
        } else {
            regime.terms.add(new Term(streams.spread(purpose), slope, metric, null));
        }
    }
}
