package io.tailwater.projection;

import io.tailwater.projection.Ledger.Item;
import io.tailwater.stats.Tally;
import java.util.Optional;

/** Projects the baseline beside a scenario, on the same draws, and tallies how each pair of replicates differs. */
final class Pairing {
    /** Only so many blocks are paired: 262,144 replicates, which fix a chance to 0.1%. A longer run pays no more. */
    static final int BLOCKS = 1024;

    private final ProjectionPlan plan;
    private final PopulationBlock scenario;
    private final PopulationBlock baseline;
    private final Bundle bundle;
    private final Ledger ledger;
    private final double[] ratios;
    private final double[] differences;

    Pairing(ProjectionPlan plan, PopulationBlock scenario, PopulationBlock baseline, Ledger ledger) {
        this.plan = plan;
        this.scenario = scenario;
        this.baseline = baseline;
        this.ledger = ledger;
        bundle = scenario.bundle;
        ratios = scenario.kernel.newLanes();
        differences = scenario.kernel.newLanes();
    }

    void startBlock(int block) {
        baseline.startBlock(block, bundle.replicates);
        compare(0);
    }

    /** Brings the baseline to the year that the scenario has reached. */
    void advance(int year) {
        baseline.advance(year);
        if (YearlyRange.isKept(year, plan.years())) {
            compare(year);
        }
    }

    private void compare(int year) {
        for (int lane = 0; lane < bundle.lanes; lane++) {
            ratios[lane] = scenario.totals[lane] / baseline.totals[lane];
        }
        if (scenario.rescaled || baseline.rescaled || baseline.extent.min == 0) {
            for (int lane = 0; lane < bundle.lanes; lane++) {
                ratios[lane] = Double.isNaN(ratios[lane])
                        ? 1
                        : Math.scalb(ratios[lane], scenario.scale[lane] - baseline.scale[lane]);
            }
        }
        bundle.tally(ratios, ledger.tally(Item.RATIO, year, YearlyRange::ratios));
    }

    /** Compares the last year, given the scenario's growth rates. */
    void finish(double[] lambdas) {
        int lower = bundle.countUnder(ratios, 1 - PopulationBlock.TIE);
        ledger.add(Item.ENDED_LOWER, 0, lower);
        ledger.add(Item.ENDED_HIGHER, 0, bundle.replicates - bundle.countUnder(ratios, 1 + PopulationBlock.TIE));
        baseline.logGrowth(plan.years(), differences);
        baseline.lambdas(differences, differences);
        tallyDifference(Item.LAMBDA_DIFFERENCE, lambdas, differences);
        if (scenario.extent.max < Double.POSITIVE_INFINITY && baseline.extent.max < Double.POSITIVE_INFINITY) {
            tallyDifference(Item.FINAL_DIFFERENCE, scenario.abundance(), baseline.abundance());
        }
        Double threshold = plan.quasiExtinction();
        if (threshold != null) {
            ledger.add(
                    Item.EXTINCTION_DIFFERENCE,
                    0,
                    bundle.countUnder(scenario.lowest, threshold) - bundle.countUnder(baseline.lowest, threshold));
        }
    }

    private void tallyDifference(Item item, double[] ofScenario, double[] ofBaseline) {
        for (int lane = 0; lane < bundle.lanes; lane++) {
            boolean isTie = Math.abs(ratios[lane] - 1) < PopulationBlock.TIE;
            differences[lane] = isTie ? 0 : ofScenario[lane] - ofBaseline[lane];
        }
        bundle.tally(differences, ledger.tally(item, Ledger.BINS));
    }

    /** What the pairs of a whole run show; empty if they were not all tallied. */
    static Optional<Comparison> result(ProjectionPlan plan, Scenario baseline, Ledger ledger) {
        Tally lambda = ledger.of(Item.LAMBDA_DIFFERENCE);
        int pairs = Math.min(plan.replicates(), BLOCKS * ProjectionPlan.BLOCK);
        if (lambda.count() != pairs) {
            return Optional.empty();
        }
        Tally fish = ledger.of(Item.FINAL_DIFFERENCE);
        YearlyRange ratio = YearlyRange.of(ledger.yearly(Item.RATIO));
        double higher = (double) ledger.count(Item.ENDED_HIGHER, 0) / pairs;
        double lower = (double) ledger.count(Item.ENDED_LOWER, 0) / pairs;
        boolean wantsMore = plan.questions().goal() == Goal.MORE;
        Double extinction =
                plan.quasiExtinction() == null ? null : (double) ledger.count(Item.EXTINCTION_DIFFERENCE, 0) / pairs;
        return Optional.of(new Comparison(
                baseline.name(),
                pairs,
                difference(plan, lambda),
                difference(plan, fish.count() == pairs ? fish : new Tally(0)),
                ratio,
                wantsMore ? higher : lower,
                wantsMore ? lower : higher,
                extinction,
                Verdict.of(baseline.name(), plan.years(), ratio.last(), higher, lower, extinction)));
    }

    private static Comparison.Difference difference(ProjectionPlan plan, Tally tally) {
        Range range = Range.of(tally);
        return new Comparison.Difference(
                range.mean(), tally.standardError(plan.hasCouples()), range.median(), range.lower(), range.upper());
    }
}
