package io.tailwater.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;

/**
 * Makes the SIMULATED flows and trawl index of {@code examples/monitoring} from known parameters. It uses nothing of
 * Tailwater, and runs as a single file:
 *
 * <pre>java core/src/test/java/io/tailwater/examples/SimulatedTrawl.java examples/monitoring</pre>
 */
public final class SimulatedTrawl {
    /** The slope of ln(index) on the mean flow of March to May, per m3/s. */
    static final double FLOW_EFFECT = 0.02;

    static final int FIRST_YEAR = 1991;
    static final int LAST_YEAR = 2020;
    static final int YEAR_WITHOUT_SURVEY = 2008;

    private static final long SEED = 1;
    private static final double INDEX_WITHOUT_FLOW = 4;
    private static final double LEVEL_MEMORY = 0.8;
    private static final double LEVEL_SD = 0.15;
    private static final double OBSERVATION_SD = 0.2;
    private static final int DAYS_OF_SPRING = 92;

    private final Random random = new Random(SEED);
    private final StringBuilder flow = new StringBuilder();
    private final StringBuilder trawl = new StringBuilder();
    private double weather;

    /** The log of the index is a level that wanders, the effect of that spring's flow, and the survey's error. */
    SimulatedTrawl() {
        String label = "# SIMULATED, not from any real river. Made by SimulatedTrawl.java with seed " + SEED + ".\n";
        flow.append(label).append("date,discharge_cms\n");
        trawl.append(label).append("year,index\n");
        double level = 0;
        for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
            level = LEVEL_MEMORY * level + LEVEL_SD * random.nextGaussian();
            double log = level + FLOW_EFFECT * simulateWaterYear(year) + OBSERVATION_SD * random.nextGaussian();
            String index = tenths(Math.round(10 * INDEX_WITHOUT_FLOW * StrictMath.exp(log)));
            trawl.append(year + "," + (year == YEAR_WITHOUT_SURVEY ? "no survey" : index) + "\n");
        }
    }

    public static void main(String[] arguments) throws IOException {
        SimulatedTrawl river = new SimulatedTrawl();
        Files.writeString(Path.of(arguments[0], "flow.csv"), river.flow());
        Files.writeString(Path.of(arguments[0], "trawl.csv"), river.trawl());
    }

    String flow() {
        return flow.toString();
    }

    String trawl() {
        return trawl.toString();
    }

    /** Writes October to September, and gives the mean flow of its spring. */
    private double simulateWaterYear(int year) {
        double wetness = 0.3 * random.nextGaussian();
        double spring = 0;
        LocalDate end = LocalDate.of(year, 10, 1);
        for (LocalDate day = end.minusYears(1); day.isBefore(end); day = day.plusDays(1)) {
            weather = 0.9 * weather + 0.15 * random.nextGaussian();
            double season = 0.6 * StrictMath.cos(2 * Math.PI * (day.getDayOfYear() - 105) / 365.25);
            long tenths = Math.round(400 * StrictMath.exp(season + wetness + weather));
            flow.append(day + "," + tenths(tenths) + "\n");
            spring += day.getMonthValue() >= 3 && day.getMonthValue() <= 5 ? tenths / 10.0 : 0;
        }
        return spring / DAYS_OF_SPRING;
    }

    private static String tenths(long tenths) {
        return tenths / 10 + "." + tenths % 10;
    }
}
