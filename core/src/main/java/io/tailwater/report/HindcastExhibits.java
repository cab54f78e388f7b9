package io.tailwater.report;

import io.tailwater.Wording;
import io.tailwater.display.Axis;
import io.tailwater.display.Cell;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.study.Calibration;
import io.tailwater.study.Calibration.Forecast;
import io.tailwater.study.Calibration.Rival;
import io.tailwater.study.Calibration.SeriesFit;
import io.tailwater.study.Calibration.Skill;
import io.tailwater.study.Calibration.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Each survey against the forecast that the earlier ones gave. A shared result has only the skill. */
final class HindcastExhibits {
    private static final int AGES_DRAWN = 6;

    private HindcastExhibits() {}

    /** None if the study has no monitoring series. */
    static List<Exhibit> of(@Nullable Calibration fit) {
        if (fit == null) {
            return List.of();
        }
        List<Exhibit> exhibits = new ArrayList<>();
        fit.series().forEach((name, series) -> {
            Skill skill = series.skill();
            exhibits.add(new Remark(
                    skill == null
                            ? untested(name)
                            : (fit.series().size() > 1 ? Wording.quote(name) + ": " : "") + skill.summary()));
            exhibits.addAll(charts(name, series));
        });
        Sheet skill = skill(fit);
        if (!skill.rows().isEmpty()) {
            exhibits.add(skill);
            exhibits.add(new Remark("Each survey is forecast from earlier surveys and the flows up to its year."
                    + " An error is the root mean square of ln(forecast / observed), so 0.69 is a factor of 2."
                    + " Skill is the share of a rival's error that the model saves, and P the chance of saving as much by luck."
                    + offsets(fit)));
        }
        exhibits.addAll(forecasts("The next survey, by its flows if they are known yet", fit, SeriesFit::next));
        return exhibits;
    }

    /** The table that has a row for each forecast, if there is any. */
    static List<Sheet> listings(@Nullable Calibration fit) {
        return fit == null ? List.of() : forecasts("Each forecast, and its survey", fit, SeriesFit::forecasts);
    }

    /** What a reader of the projections must know: each series on which the model has no skill, or no test. */
    static List<Exhibit> cautions(@Nullable Calibration fit) {
        List<Exhibit> cautions = new ArrayList<>();
        if (fit != null) {
            fit.series().forEach((name, series) -> {
                Skill skill = series.skill();
                if (skill == null) {
                    cautions.add(new Remark(untested(name) + " Nothing shows yet how far to trust the projections."));
                } else if (!skill.hasSkill()) {
                    cautions.add(new Remark(noSkill(name, skill)));
                }
            });
        }
        return cautions;
    }

    private static String untested(String name) {
        return "The model has not been tested on " + Wording.quote(name)
                + ", which has too few surveys for a hindcast.";
    }

    private static String noSkill(String name, Skill skill) {
        boolean lastIsBest = skill.lastSurvey().rmse() <= skill.longRunMean().rmse();
        return "The model has shown no skill on " + Wording.quote(name) + ": its forecasts were no better than "
                + (lastIsBest ? "repeating the last survey" : "the long-run mean")
                + ". Take the projections as what the model implies, and not as forecasts.";
    }

    private static String offsets(Calibration fit) {
        StringBuilder text = new StringBuilder();
        fit.series().forEach((name, series) -> {
            Skill skill = series.skill();
            if (skill != null && skill.offset() > 0) {
                text.append(" To score the zeros of " + Wording.quote(name) + ", "
                        + TextTable.significant(skill.offset()) + " is added to each value.");
            }
        });
        return text.toString();
    }

    private static Sheet skill(Calibration fit) {
        Sheet sheet = Sheet.of(
                "Skill of the forecasts",
                "Series",
                "Forecast by",
                "Forecasts",
                "In 95% range (%)",
                "Error",
                "Skill against it (%)",
                "P");
        fit.series().forEach((name, series) -> {
            Skill skill = series.skill();
            if (skill != null) {
                Cell covered = Values.chance(Values.percent(skill.coverage()));
                sheet.row(name, "the model", skill.forecasts(), covered, Cell.rounded(skill.rmse(), 3), null, null);
                addRival(sheet, name, "the last survey", skill.lastSurvey());
                addRival(sheet, name, "the long-run mean", skill.longRunMean());
                addRival(sheet, name, "the model without flow", skill.withoutFlow());
            }
        });
        return sheet;
    }

    private static void addRival(Sheet sheet, String series, String name, @Nullable Rival rival) {
        if (rival != null) {
            sheet.row(
                    series,
                    name,
                    null,
                    null,
                    Cell.rounded(rival.rmse(), 3),
                    Cell.rounded(Values.percent(rival.skill()), 1),
                    Values.share(rival.pValue(), 3));
        }
    }

    private static List<Sheet> forecasts(String title, Calibration fit, Function<SeriesFit, List<Forecast>> which) {
        Sheet sheet = Sheet.of(
                title, "Series", "Year", "Age", "Effort", "Observed", "Forecast", "Lower 95%", "Upper 95%", "In range");
        fit.series().forEach((name, series) -> {
            for (Forecast forecast : which.apply(series)) {
                Double observed = forecast.observed();
                sheet.row(
                        name,
                        forecast.year(),
                        forecast.age(),
                        Values.given(forecast.effort()),
                        Values.given(observed),
                        Values.significant(forecast.median()),
                        Values.significant(forecast.lower()),
                        Values.significant(forecast.upper()),
                        observed == null ? null : observed >= forecast.lower() && observed <= forecast.upper());
            }
        });
        return sheet.rows().isEmpty() ? List.of() : List.of(sheet.withoutEmptyColumns());
    }

    /** One chart, or one for each of the youngest ages that have a forecast. */
    private static List<Exhibit> charts(String name, SeriesFit series) {
        List<Integer> ages = Stream.concat(series.forecasts().stream(), series.next().stream())
                .flatMap(forecast -> Stream.ofNullable(forecast.age()))
                .distinct()
                .sorted()
                .toList();
        List<Exhibit> charts = new ArrayList<>();
        if (ages.isEmpty() && series.surveys().stream().anyMatch(survey -> survey.age() == null)) {
            charts.add(chart(name, series, null));
        }
        ages.stream().limit(AGES_DRAWN).forEach(age -> charts.add(chart(name, series, age)));
        if (ages.size() > AGES_DRAWN) {
            charts.add(new Remark("The charts of " + Wording.quote(name) + " stop at age " + ages.get(AGES_DRAWN - 1)
                    + ". The skill and the tables are of all its ages."));
        }
        return charts;
    }

    private static Chart chart(String name, SeriesFit series, @Nullable Integer age) {
        List<Survey> surveys = series.surveys().stream()
                .filter(survey -> Objects.equals(survey.age(), age))
                .toList();
        List<Forecast> past = ofAge(series.forecasts(), age);
        List<Forecast> next = ofAge(series.next(), age);
        double[] observed = Series.each(surveys, Survey::observed);
        Chart chart = Chart.of(
                "Observed against forecast: " + Wording.quote(name) + (age == null ? "" : ", age " + age),
                Axis.whole("Year"),
                axis(
                        age == null ? "Value of the survey" : "Count at age " + age,
                        observed,
                        Stream.concat(past.stream(), next.stream()).toList()));
        addRanges(chart, "Forecast, with its 95% range", past);
        chart.add(Series.points("Observed", Series.each(surveys, Survey::year), observed));
        addRanges(chart, "The next survey", next);
        return chart;
    }

    private static List<Forecast> ofAge(List<Forecast> forecasts, @Nullable Integer age) {
        return forecasts.stream()
                .filter(forecast -> Objects.equals(forecast.age(), age))
                .toList();
    }

    /** A log scale for a wide series. Its 0 is at the power of ten that is next under half of all else. */
    private static Axis axis(String label, double[] observed, List<Forecast> forecasts) {
        double least =
                DoubleStream.of(observed).filter(value -> value > 0).min().orElse(Double.NaN);
        double highest = DoubleStream.concat(
                        DoubleStream.of(observed), forecasts.stream().mapToDouble(Forecast::upper))
                .max()
                .orElse(0);
        if (!(highest >= Values.WIDE * least)) {
            return Axis.linear(label);
        }
        double lowest = forecasts.stream()
                .flatMapToDouble(forecast -> DoubleStream.of(forecast.lower(), forecast.median(), forecast.upper()))
                .filter(value -> value > 0)
                .reduce(least, Math::min);
        double floor = StrictMath.pow(10, Math.floor(StrictMath.log10(lowest / 2)));
        Axis logs = Axis.log(label + ", log scale");
        return StatUtils.min(observed) == 0 || forecasts.stream().anyMatch(forecast -> forecast.lower() == 0)
                ? logs.withZeroAt(floor)
                : logs;
    }

    /** A band would not show for one year, so that has an upright line. */
    private static void addRanges(Chart chart, String name, List<Forecast> forecasts) {
        double[] years = Series.each(forecasts, Forecast::year);
        double[] medians = Series.each(forecasts, Forecast::median);
        double[] lower = Series.each(forecasts, Forecast::lower);
        double[] upper = Series.each(forecasts, Forecast::upper);
        if (years.length == 1) {
            chart.add(Series.line(name, new double[] {years[0], years[0]}, new double[] {lower[0], upper[0]}))
                    .add(Series.points(name, years, medians));
        } else if (years.length > 1) {
            chart.add(Series.band(name, years, lower, upper)).add(Series.line(name, years, medians));
        }
    }
}
