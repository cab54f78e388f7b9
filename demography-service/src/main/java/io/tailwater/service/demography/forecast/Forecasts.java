package io.tailwater.service.demography.forecast;

import io.tailwater.contracts.ForecastView;
import io.tailwater.contracts.Page;
import io.tailwater.kit.store.Sql;
import io.tailwater.kit.web.Paging;
import io.tailwater.report.Json;
import io.tailwater.study.Calibration;
import io.tailwater.study.ForecastScore;
import io.tailwater.study.StudyResult;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The kept forecasts of studies. A forecast is never changed; its score follows the latest counts, so that a corrected count corrects it. */
@ApplicationScoped
@Transactional
public class Forecasts {
    /** A stored forecast. */
    record Row(
            UUID id,
            String series,
            String forecast,
            String basis,
            @Nullable String score,
            Instant madeAt,
            int studyVersion,
            UUID runId) {
        Calibration.Forecast made() {
            return Json.read(forecast, Calibration.Forecast.class);
        }

        ForecastView view() {
            Calibration.Forecast made = made();
            return new ForecastView(
                    series,
                    made.year(),
                    made.age(),
                    made.effort(),
                    made.median(),
                    made.lower(),
                    made.upper(),
                    madeAt,
                    studyVersion,
                    runId,
                    score == null ? null : Json.read(score, ForecastScore.class));
        }
    }

    private static final String SELECT =
            "select id, series, forecast, basis, score, made_at, study_version, run_id from forecast where agency = ?1 and study_id = ?2";

    private final Sql sql;

    Forecasts(Sql sql) {
        this.sql = sql;
    }

    /** Scores the study's forecasts by a new fit's counts, and keeps those of its own that are new. The caller holds the study's lock. */
    public void take(String agency, StudyResult.RunReference run, Calibration calibration) {
        calibration.series().forEach((name, series) -> {
            List<Row> kept = sql.list(Row.class, SELECT + " and series = ?3", agency, run.studyId(), name);
            kept.forEach(row -> score(row, series.surveys()));
            // A forecast of the year after shows that the next survey has been seen, and only taken out again.
            if (kept.stream().anyMatch(row -> row.made().year() == calibration.year() + 2)) {
                return;
            }
            String basis = Json.write(Basis.of(series.surveys()));
            series.next()
                    .forEach(forecast -> sql.update(
                            """
                    insert into forecast (id, agency, study_id, study_version, run_id, series, year, age, forecast, basis, made_at)
                    values (gen_random_uuid(), ?1, ?2, ?3, ?4, ?5, ?6, nullif(?7, -1), ?8, ?9, now())
                    on conflict do nothing""",
                            agency,
                            run.studyId(),
                            run.studyVersion(),
                            run.id(),
                            name,
                            forecast.year(),
                            Objects.requireNonNullElse(forecast.age(), -1),
                            Json.write(forecast),
                            basis));
        });
    }

    /** The latest year first, and of one year the newest forecast. */
    public Page<ForecastView> page(String agency, UUID study, Paging paging) {
        return paging.page(
                sql,
                Row.class,
                SELECT + " order by year desc, made_at desc, series, age, id",
                Row::view,
                agency,
                study);
    }

    private void score(Row row, List<Calibration.Survey> surveys) {
        if (Json.read(row.basis(), Basis.class).isOf(surveys)) {
            String score =
                    ForecastScore.of(row.made(), surveys).map(Json::write).orElse("");
            if (!score.equals(Objects.toString(row.score(), ""))) {
                sql.update("update forecast set score = nullif(?2, '') where id = ?1", row.id(), score);
            }
        }
    }
}
