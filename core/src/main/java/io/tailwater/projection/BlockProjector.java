package io.tailwater.projection;

import io.tailwater.projection.Ledger.Item;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Projects blocks of one scenario on one thread, and adds them to a summary. */
final class BlockProjector {
    private final ProjectionPlan plan;
    private final Scenario scenario;
    private final Kernel kernel;
    private final PopulationBlock population;
    private final Bundle bundle;
    private final ScenarioSummary summary;
    private final Ledger ledger;
    private final @Nullable Pairing pairing;
    private final @Nullable Recovery recovery;
    private final @Nullable Target target;
    private final boolean keepsEveryYear;
    private final int lastYear;
    private final double threshold;

    private final double[] logGrowth;
    private final double[] lambdas;
    private final double[] scratch;
    private final BlockExtent extent;
    private int extinct;

    /** It expects to be given about so many blocks. */
    BlockProjector(ProjectionPlan whole, Scenario scenario, Kernel kernel, int blocks) {
        plan = whole.asSeenBy(scenario);
        this.scenario = scenario;
        this.kernel = kernel;
        Optional<Scenario> baseline = plan.baselineOf(scenario);
        boolean isPapers =
                PopulationBlock.isPapers(plan, scenario) && PopulationBlock.isPapers(plan, baseline.orElse(scenario));
        Kernel widest = isPapers ? kernel.widened(blocks) : kernel;
        population = PopulationBlock.of(plan, scenario, widest);
        bundle = population.bundle;
        logGrowth = widest.newLanes();
        lambdas = widest.newLanes();
        scratch = widest.newLanes();
        extent = new BlockExtent(widest.width());
        summary = new ScenarioSummary(plan.years());
        ledger = summary.ledger();
        Probe probe = scenario.probe();
        keepsEveryYear = probe == null;
        target = probe == null ? null : probe.target();
        lastYear = target == null ? plan.years() : target.years();
        threshold = Objects.requireNonNullElse(plan.quasiExtinction(), 0.0);
        pairing = baseline.map(other -> new Pairing(plan, population, PopulationBlock.of(plan, other, widest), ledger))
                .orElse(null);
        recovery = scenario.episodeYears()
                .filter(years -> keepsEveryYear && years.last() < lastYear)
                .map(years -> new Recovery(years, population, ledger))
                .orElse(null);
    }

    ScenarioSummary summary() {
        return summary;
    }

    /** The most blocks that are projected at once. It is a power of two. */
    int width() {
        return population.kernel.width();
    }

    /** Projects the blocks from one to another, with no multiple of the width after the first. */
    void project(int block, int last) {
        population.startBlock(block, (last - block) * ProjectionPlan.BLOCK + plan.replicatesIn(last));
        Pairing paired = block < Pairing.BLOCKS ? pairing : null;
        if (paired != null) {
            paired.startBlock(block);
        }
        extinct = 0;
        if (!plan.dynamics().equals(Dynamics.NONE)) {
            tally(Item.START, Ledger.BINS, population.abundance());
        }
        record(0);
        for (int year = 1; year <= lastYear; year++) {
            population.advance(year);
            if (keepsEveryYear) {
                summary.addAbundance(year, bundle, population.abundance(), population.extent);
            }
            record(year);
            if (paired != null) {
                paired.advance(year);
            }
        }
        recordGrowth();
        recordEnd();
        if (paired != null) {
            paired.finish(lambdas);
        }
        if (recovery != null) {
            recovery.finish(lastYear);
        }
        if (block == 0 && keepsEveryYear) {
            ledger.elasticities = StochasticElasticities.of(plan, scenario, kernel);
        }
    }

    private void record(int year) {
        if (population.extent.min < threshold) {
            int now = bundle.countUnder(population.lowest, threshold);
            summary.addExtinctions(year, now - extinct);
            extinct = now;
        }
        if (recovery != null) {
            recovery.record(year);
        }
        if (population instanceof FullBlock full
                && (keepsEveryYear ? YearlyRange.isKept(year, lastYear) : year == lastYear)) {
            recordFishery(full, year);
        }
    }

    private void recordFishery(FullBlock full, int year) {
        List<Double> weights = plan.dynamics().weightsKg();
        if (year > 0 && !scenario.actions().harvests().isEmpty()) {
            tallyYear(Item.HARVESTED, year, full.losses.kept);
            if (!weights.isEmpty()) {
                tallyYear(Item.YIELD, year, full.losses.keptKg);
            }
        }
        census(Item.BIOMASS, year, weights);
        census(Item.TROPHY, year, plan.dynamics().trophyShares());
    }

    private void census(Item item, int year, List<Double> byStage) {
        if (!byStage.isEmpty()) {
            Lanes.weigh(population.fish, byStage, scratch);
            population.unscale(scratch);
            tallyYear(item, year, scratch);
        }
    }

    private void recordGrowth() {
        population.logGrowth(lastYear, logGrowth);
        population.lambdas(logGrowth, lambdas);
        bundle.measure(lambdas, extent);
        summary.addGrowth(bundle, lambdas, extent);
        for (int member = 0; member < bundle.members; member++) {
            recordLogGrowth(member);
        }
        if (plan.dynamics().uncertainty() != null) {
            tally(Item.LAMBDA, 0, lambdas);
        }
    }

    private void recordLogGrowth(int member) {
        double sum = 0;
        int survivors = 0;
        for (int i = 0; i < bundle.replicatesIn(member); i++) {
            int lane = bundle.lane(member, i);
            sum += logGrowth[lane];
            scratch[survivors] = logGrowth[lane];
            survivors += population.totals[lane] > 0 ? 1 : 0;
        }
        summary.addLogGrowth(sum);
        ledger.tally(Item.LOG_GROWTH_OF_SURVIVORS, 0).addAll(scratch, survivors);
    }

    private void recordEnd() {
        tally(Item.FINAL, keepsEveryYear ? 0 : Ledger.BINS, population.abundance());
        tally(Item.MINIMUM, Ledger.BINS, population.lowest);
        ledger.add(Item.DECLINED, 0, bundle.countUnder(logGrowth, -PopulationBlock.TIE / lastYear));
        if (target != null) {
            int met = 0;
            for (int lane = 0; lane < bundle.lanes; lane++) {
                met += target.isMet(population.sinceStart(lane), population.lowest[lane]) ? bundle.counts(lane) : 0;
            }
            ledger.add(Item.MET_TARGET, 0, met);
        }
    }

    private void tally(Item item, int bins, double[] values) {
        bundle.tally(values, ledger.tally(item, bins));
    }

    private void tallyYear(Item item, int year, double[] values) {
        bundle.tally(values, ledger.tally(item, year, YearlyRange::amounts));
    }
}
