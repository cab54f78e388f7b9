package io.tailwater.projection;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.projection.internal.draws.FlowTerms;
import io.tailwater.projection.internal.kernel.Exponential;
import io.tailwater.projection.internal.kernel.LaneDraws;
import org.apache.commons.math3.distribution.NormalDistribution;

/** How a flow metric varies from year to year. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Distribution.Fixed.class, name = "fixed"),
    @JsonSubTypes.Type(value = Distribution.UniformInteger.class, name = "uniform_integer"),
    @JsonSubTypes.Type(value = Distribution.Uniform.class, name = "uniform"),
    @JsonSubTypes.Type(value = Distribution.Normal.class, name = "normal"),
    @JsonSubTypes.Type(value = Distribution.Log10Normal.class, name = "log10_normal")
})
public sealed interface Distribution {
    /** ln of the mean of exp(slope x), which is what keeps variation alone from inflating recruitment. */
    double logMeanExp(double slope);

    /** The low end of the usual values: the least, or the 2.5% point where there is no least. */
    double low();

    /** The high end of the usual values: the greatest, or the 97.5% point where there is no greatest. */
    double high();

    /** The same value every year. */
    record Fixed(double value) implements Distribution {
        @Override
        public double logMeanExp(double slope) {
            return slope * value;
        }

        @Override
        public double low() {
            return value;
        }

        @Override
        public double high() {
            return value;
        }
    }

    /** Each whole number from first to last is as likely as any other. */
    record UniformInteger(int first, int last) implements Distribution {
        private static final int MAX_VALUES = 10_000;

        public UniformInteger {
            if (last < first || (long) last - first >= MAX_VALUES) {
                throw new InputException("the range must run upward and hold at most "
                        + Wording.count(MAX_VALUES, "value") + ". For a wider one, use uniform.");
            }
        }

        @Override
        public double logMeanExp(double slope) {
            return Exponential.logMean(FlowTerms.of(this, slope));
        }

        @Override
        public double low() {
            return first;
        }

        @Override
        public double high() {
            return last;
        }
    }

    /** Any value from low to high is as likely as any other. */
    record Uniform(double low, double high) implements Distribution {
        public Uniform {
            if (!(low <= high)) {
                throw new InputException("the range ends before it starts.");
            }
        }

        @Override
        public double logMeanExp(double slope) {
            double width = Math.abs(slope) * (high - low);
            double greatest = Math.max(slope * low, slope * high);
            return width == 0 ? greatest : greatest + StrictMath.log(-StrictMath.expm1(-width) / width);
        }
    }

    /** The normal distribution, with no cut-off at zero. */
    record Normal(double mean, double sd) implements Distribution {
        private static final double Z_975 = 1.959963984540054;

        public Normal {
            if (!(sd >= 0)) {
                throw new InputException("sd cannot be negative.");
            }
        }

        @Override
        public double logMeanExp(double slope) {
            return slope * mean + slope * slope * sd * sd / 2;
        }

        @Override
        public double low() {
            return mean - Z_975 * sd;
        }

        @Override
        public double high() {
            return mean + Z_975 * sd;
        }
    }

    /**
     * A metric whose log10 is normal. Draws are held within {@value #REACH} standard deviations, because otherwise
     * exp(slope x) has no finite mean for any positive slope.
     */
    record Log10Normal(double mean, double sd) implements Distribution {
        private static final double REACH = LaneDraws.LOG10_REACH;
        private static final int INTERVALS = 4_000;
        private static final double LARGEST_LOG10 = 12;

        public Log10Normal {
            if (!(sd >= 0 && Math.abs(mean) + REACH * sd <= LARGEST_LOG10)) {
                throw new InputException("mean and sd are those of log10 of the metric, such as {mean: 2.1, sd: 0.2}"
                        + " for flows near 126. sd cannot be negative, nor the values pass 1e12.");
            }
        }

        /** Simpson's rule over the standard normal, with the mass past each end placed on that end. */
        @Override
        public double logMeanExp(double slope) {
            NormalDistribution standard = new NormalDistribution(null, 0, 1);
            double step = 2 * REACH / INTERVALS;
            double[] terms = new double[INTERVALS + 1];
            for (int i = 0; i <= INTERVALS; i++) {
                double z = i * step - REACH;
                double mass = standard.density(z) * step / 3;
                mass = i % INTERVALS == 0 ? mass + standard.cumulativeProbability(-REACH) : mass * (2 + 2 * (i % 2));
                terms[i] = slope * StrictMath.pow(10, mean + sd * z) + StrictMath.log(mass * terms.length);
            }
            return Exponential.logMean(terms);
        }

        @Override
        public double low() {
            return StrictMath.pow(10, new Normal(mean, sd).low());
        }

        @Override
        public double high() {
            return StrictMath.pow(10, new Normal(mean, sd).high());
        }
    }
}
