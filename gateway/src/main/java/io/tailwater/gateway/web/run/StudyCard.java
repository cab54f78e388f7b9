package io.tailwater.gateway.web.run;

import io.tailwater.contracts.GaugeView;
import io.tailwater.contracts.StudyView;
import io.tailwater.contracts.Trigger;
import io.tailwater.projection.Percent;
import io.tailwater.projection.ScenarioResult;
import io.tailwater.report.Outlook;
import io.tailwater.report.TextTable;
import io.tailwater.stats.Estimate;
import io.tailwater.study.Calibration;
import io.tailwater.study.StudyResult;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study on the home page.
 *
 * @param latest its newest run, whatever became of it; null only for the moment before the first is heard of
 * @param answer that of its newest run that succeeded, if it projects anything
 */
public record StudyCard(
        StudyView study,
        @Nullable GaugeView gauge,
        @Nullable RunStory latest,
        @Nullable Answer answer) {
    /**
     * The baseline's result or, if its course is only assumed, that of the first scenario whose course is not.
     *
     * @param lacksSkill whether the hindcast of a monitoring series showed none
     */
    public record Answer(
            String scenario, Outlook outlook, String lambda, String riskName, String risk, boolean lacksSkill) {
        /** That of a study without a hindcast. */
        public Answer(String scenario, Outlook outlook, String lambda, String riskName, String risk) {
            this(scenario, outlook, lambda, riskName, risk, false);
        }

        static Optional<Answer> of(StudyResult result) {
            boolean lacksSkill = Stream.ofNullable(result.calibration())
                    .flatMap(each -> each.series().values().stream())
                    .flatMap(series -> Stream.ofNullable(series.skill()))
                    .anyMatch(skill -> !skill.hasSkill());
            Calibration fit = result.calibration();
            if (fit != null && fit.indexOf() != null) {
                return Optional.of(ofIndex(fit.indexOf(), fit, lacksSkill));
            }
            return Stream.ofNullable(result.scenarios())
                    .flatMap(all -> all.entrySet().stream())
                    .map(each -> of(each.getKey(), each.getValue(), Outlook.of(result, each.getKey()), lacksSkill))
                    .min(Comparator.comparing(Answer::isAssumed)
                            .thenComparing(answer -> result.comparisons() != null
                                    && result.comparisons().containsKey(answer.scenario)));
        }

        /** Whether its growth rate and its chance of decline are no findings. */
        public boolean isAssumed() {
            return outlook.trend().equals("assumed");
        }

        /** An index is projected from one year class, which may have been good or bad, so its measured trend speaks instead. */
        private static Answer ofIndex(String series, Calibration fit, boolean lacksSkill) {
            Estimate trend = fit.trend();
            String word = trend.lower() > 1 ? "risen" : trend.upper() < 1 ? "fallen" : "unclear";
            return new Answer(
                    series,
                    new Outlook(word, fit.findings().get(0)),
                    TextTable.fixed(trend.estimate(), 4),
                    "Index in " + fit.year(),
                    TextTable.significant(fit.today().estimate()),
                    lacksSkill);
        }

        private static Answer of(String name, ScenarioResult scenario, Outlook outlook, boolean lacksSkill) {
            Double risk = scenario.extinction() == null
                    ? scenario.chanceOfDecline()
                    : Double.valueOf(scenario.extinction().probability());
            return new Answer(
                    name,
                    outlook,
                    scenario.stochasticLambda().mean() > 0
                            ? TextTable.fixed(scenario.stochasticLambda().mean(), 4)
                            : "-",
                    scenario.extinction() == null ? "Chance of decline" : "Quasi-extinction",
                    risk == null ? "-" : Percent.of(risk),
                    lacksSkill);
        }
    }

    /** Whether its newest run was made by new data. */
    public boolean hasNews() {
        return latest != null && latest.run().trigger() != Trigger.MANUAL;
    }
}
