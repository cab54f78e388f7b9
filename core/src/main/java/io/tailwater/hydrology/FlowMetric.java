package io.tailwater.hydrology;

import io.tailwater.InputException;
import io.tailwater.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A statistic of daily discharge over some months of each water year.
 *
 * @param months calendar months, 1 to 12
 * @param thresholds in m3/s, as many as {@link FlowStatistic#thresholdNames()} lists
 */
public record FlowMetric(FlowStatistic statistic, List<Integer> months, List<Double> thresholds) {
    public FlowMetric {
        months = months.stream().distinct().sorted().toList();
        thresholds = List.copyOf(thresholds);
        if (months.isEmpty() || months.get(0) < 1 || months.get(months.size() - 1) > 12) {
            throw new InputException("months must be one or more of 1 to 12.");
        }
        if (thresholds.size() != statistic.thresholdNames().size()) {
            throw new InputException("the statistic needs the thresholds " + statistic.thresholdNames() + ".");
        }
        if (thresholds.size() == 2 && thresholds.get(0) > thresholds.get(1)) {
            throw new InputException("low (" + Wording.number(thresholds.get(0)) + ") is above high ("
                    + Wording.number(thresholds.get(1)) + ").");
        }
    }

    /** The metric in one water year; NaN if a day that it needs has no value, or if it is undefined. */
    public double in(DailyDischarge record, WaterYears waterYears, int waterYear) {
        List<double[]> runs = new ArrayList<>();
        LocalDate start = waterYears.firstDay(waterYear);
        for (int offset = 0; offset < 12; offset++) {
            int from = offset;
            while (offset < 12 && months.contains(start.plusMonths(offset).getMonthValue())) {
                offset++;
            }
            if (offset > from) {
                runs.add(record.between(start.plusMonths(from), start.plusMonths(offset)));
            }
        }
        boolean whole = runs.stream().noneMatch(run -> Double.isNaN(StatUtils.sum(run)));
        return whole ? statistic.of(runs, thresholds) : Double.NaN;
    }
}
