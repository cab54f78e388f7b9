package io.tailwater.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/**
 * Makes the SIMULATED flow and fish files of {@code examples/simulated} from known parameters. It uses nothing of
 * Tailwater, so recovering the parameters tests the fits from outside, and it runs as a single file:
 *
 * <pre>java core/src/test/java/io/tailwater/examples/SimulatedRiver.java examples/simulated</pre>
 */
public final class SimulatedRiver {
    static final long SEED = 4;
    static final double LINF = 1000;
    static final double K = 0.15;
    static final double T0 = -0.5;
    static final double SURVIVAL = 0.8;
    /** The slope of ln(recruitment) on the days of March to June with 100 to 200 m3/s. */
    static final double PULSE_EFFECT = 0.03;

    private static final int SURVEY_YEAR = 2020;
    private static final int OLDEST = 18;
    private static final double CATCH_AT_AGE_0 = 160;
    private static final double RECRUITMENT_SD = 0.1;
    private static final double LENGTH_SD_MM = 25;

    private final Random random;
    private final StringBuilder flow = new StringBuilder();
    private final StringBuilder fish = new StringBuilder();
    private final Map<Integer, Integer> pulsesByYear = new HashMap<>();

    SimulatedRiver(long seed) {
        random = new Random(seed);
        String label = "# SIMULATED, not from any real river. Made by SimulatedRiver.java with seed " + seed + ".\n";
        flow.append(label).append("date,discharge_cms\n");
        fish.append(label).append("age,length_mm\n");
        simulateFlow();
        simulateFish();
    }

    public static void main(String[] arguments) throws IOException {
        SimulatedRiver river = new SimulatedRiver(SEED);
        Files.writeString(Path.of(arguments[0], "flow.csv"), river.flow());
        Files.writeString(Path.of(arguments[0], "fish.csv"), river.fish());
    }

    String flow() {
        return flow.toString();
    }

    String fish() {
        return fish.toString();
    }

    /** Log flow is a season that peaks in March, a wet or dry year, and weather that lingers for days. */
    private void simulateFlow() {
        double wetness = 0;
        double weather = 0;
        for (LocalDate day = LocalDate.of(2000, 7, 1);
                day.isBefore(LocalDate.of(SURVEY_YEAR, 7, 1));
                day = day.plusDays(1)) {
            if (day.getMonthValue() == 7 && day.getDayOfMonth() == 1) {
                wetness = 0.3 * random.nextGaussian();
            }
            weather = 0.9 * weather + 0.2 * random.nextGaussian();
            double season = 0.6 * StrictMath.cos(2 * Math.PI * (day.getDayOfYear() - 75) / 365.25);
            long tenths = Math.round(550 * StrictMath.exp(season + wetness + weather));
            flow.append(day + "," + tenths / 10 + "." + tenths % 10 + "\n");
            boolean pulse = day.getMonthValue() >= 3 && day.getMonthValue() <= 6 && tenths >= 1000 && tenths <= 2000;
            pulsesByYear.merge(day.getYear(), pulse ? 1 : 0, Integer::sum);
        }
    }

    /** A year class hatches in summer, and its strength is set by the spring that follows. */
    private void simulateFish() {
        for (int age = 1; age <= OLDEST; age++) {
            int pulses = pulsesByYear.get(SURVEY_YEAR - age + 1);
            double strength = PULSE_EFFECT * pulses + RECRUITMENT_SD * random.nextGaussian();
            int caught = poisson(CATCH_AT_AGE_0 * StrictMath.pow(SURVIVAL, age) * StrictMath.exp(strength));
            for (int i = 0; i < caught; i++) {
                double length = LINF * (1 - StrictMath.exp(-K * (age - T0))) + LENGTH_SD_MM * random.nextGaussian();
                fish.append(age + "," + Math.round(length) + "\n");
            }
        }
    }

    /** Counts the arrivals of a process of rate 1 before the time given. */
    private int poisson(double mean) {
        int count = -1;
        for (double time = 0; time < mean; time -= StrictMath.log(1 - random.nextDouble())) {
            count++;
        }
        return count;
    }
}
