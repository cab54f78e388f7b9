package io.tailwater.gateway.web.run;

import io.tailwater.contracts.ForecastView;
import io.tailwater.contracts.Page;
import io.tailwater.display.Cell;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Sheet;
import io.tailwater.study.ForecastScore;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A study's kept forecasts, as a run's page shows them. */
final class KeptForecasts {
    static final String TITLE = "Forecasts made before their surveys";
    static final int MOST_SHOWN = 200;

    private KeptForecasts() {}

    static List<Exhibit> exhibits(Page<ForecastView> kept) {
        Sheet sheet = Sheet.of(
                "The study's kept forecasts",
                "Series",
                "Year",
                "Age",
                "Made on",
                "Study version",
                "Effort",
                "Median",
                "Lower 95%",
                "Upper 95%",
                "Observed",
                "At effort",
                "In the range",
                "Log error");
        for (ForecastView forecast : kept.items()) {
            Optional<ForecastScore> score = Optional.ofNullable(forecast.score());
            sheet.row(
                    forecast.series(),
                    String.valueOf(forecast.year()),
                    forecast.age(),
                    LocalDate.ofInstant(forecast.madeAt(), ZoneOffset.UTC),
                    forecast.studyVersion(),
                    forecast.effort(),
                    forecast.median(),
                    forecast.lower(),
                    forecast.upper(),
                    score.map(ForecastScore::observed).orElse(null),
                    score.map(ForecastScore::effort).orElse(null),
                    score.map(each -> each.withinRange() ? "yes" : "no").orElse("no such survey yet"),
                    score.map(each -> Cell.rounded(each.logError(), 2)).orElse(null));
        }
        return List.of(new Remark(verdict(kept)), sheet.withoutEmptyColumns());
    }

    private static String verdict(Page<ForecastView> kept) {
        // Of the forecasts of one count, the newest comes first, and alone is tallied.
        Set<List<?>> seen = new HashSet<>();
        List<ForecastScore> scores = kept.items().stream()
                .filter(each -> seen.add(Arrays.asList(each.series(), each.year(), each.age())))
                .flatMap(each -> Stream.ofNullable(each.score()))
                .toList();
        return "Each forecast of any run of this study is kept as it was made, and scored when its survey is uploaded. "
                + (kept.nextOffset() == null ? "" : "These are the latest " + MOST_SHOWN + ". ")
                + (scores.isEmpty()
                        ? "None has been scored yet."
                        : "Of " + scores.size() + " scored, by the last forecast of each, "
                                + scores.stream()
                                        .filter(ForecastScore::withinRange)
                                        .count()
                                + " had the count in the 95% range. A log error above 0 is a forecast that was too high.");
    }
}
