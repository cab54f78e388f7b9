package io.tailwater.projection.internal.kernel;

import static io.tailwater.projection.internal.kernel.VectorKernel.DOUBLES;
import static io.tailwater.projection.internal.kernel.VectorKernel.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * The matrix step on vectors. Stores, not arithmetic, limit its speed, so a pass takes as many stages as 16 registers have
 * room for: three at a time from the oldest down, and then the youngest four. The passes are written out in full, since
 * the JIT compiler makes objects of vectors that go through a helper which it does not inline.
 */
final class VectorStep {
    private static final int YOUNGEST = 4;
    private static final int GROUP = 3;

    private final int lanes;
    private final double[] recruits;
    /** Stands in for the stages that a group lacks, and for the sums before the first group. */
    private final double[] zeros;

    VectorStep(int lanes, double[] recruits, double[] zeros) {
        this.lanes = lanes;
        this.recruits = recruits;
        this.zeros = zeros;
    }

    void advance(MatrixBands bands, double[][] fish, double[] recruitment, double[] totals) {
        double[] born = zeros;
        double[] alive = zeros;
        for (int group = Math.floorDiv(fish.length - 1 - YOUNGEST, GROUP); group >= 0; group--) {
            advanceGroup(bands, fish, YOUNGEST - 1 + group * GROUP, born, alive, totals);
            born = recruits;
            alive = totals;
        }
        advanceYoungest(bands, fish, recruitment, born, alive, totals);
    }

    private double[] stage(double[][] fish, int stage) {
        return stage < fish.length ? fish[stage] : zeros;
    }

    /** Moves on the three stages after {@code below}. */
    private void advanceGroup(
            MatrixBands bands, double[][] fish, int below, double[] born, double[] alive, double[] totals) {
        double[] fish3 = stage(fish, below + 3);
        double[] fish2 = stage(fish, below + 2);
        double[] fish1 = stage(fish, below + 1);
        double[] fish0 = stage(fish, below);
        double breed3 = bands.recruits[below + 3];
        double stay3 = bands.staying[below + 3];
        double into3 = bands.arriving[below + 3];
        double breed2 = bands.recruits[below + 2];
        double stay2 = bands.staying[below + 2];
        double into2 = bands.arriving[below + 2];
        double breed1 = bands.recruits[below + 1];
        double stay1 = bands.staying[below + 1];
        double into1 = bands.arriving[below + 1];
        double[] offspring = recruits;
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            DoubleVector young = DoubleVector.fromArray(DOUBLES, born, lane);
            DoubleVector total = DoubleVector.fromArray(DOUBLES, alive, lane);
            DoubleVector now3 = DoubleVector.fromArray(DOUBLES, fish3, lane);

            DoubleVector now2 = DoubleVector.fromArray(DOUBLES, fish2, lane);
            DoubleVector next3 = now3.mul(stay3).add(now2.mul(into3));
            young = young.add(now3.mul(breed3));
            total = total.add(next3);
            next3.intoArray(fish3, lane);

            DoubleVector now1 = DoubleVector.fromArray(DOUBLES, fish1, lane);
            DoubleVector next2 = now2.mul(stay2).add(now1.mul(into2));
            young = young.add(now2.mul(breed2));
            total = total.add(next2);
            next2.intoArray(fish2, lane);

            DoubleVector now0 = DoubleVector.fromArray(DOUBLES, fish0, lane);
            DoubleVector next1 = now1.mul(stay1).add(now0.mul(into1));
            young = young.add(now1.mul(breed1));
            total = total.add(next1);
            next1.intoArray(fish1, lane);

            young.intoArray(offspring, lane);
            total.intoArray(totals, lane);
        }
    }

    /** A group and the first stage in one pass, which saves a twentieth of a projection over taking them in two. */
    private void advanceYoungest(
            MatrixBands bands, double[][] fish, double[] recruitment, double[] born, double[] alive, double[] totals) {
        double[] fish3 = stage(fish, 3);
        double[] fish2 = stage(fish, 2);
        double[] fish1 = stage(fish, 1);
        double[] fish0 = stage(fish, 0);
        double breed3 = bands.recruits[3];
        double stay3 = bands.staying[3];
        double into3 = bands.arriving[3];
        double breed2 = bands.recruits[2];
        double stay2 = bands.staying[2];
        double into2 = bands.arriving[2];
        double breed1 = bands.recruits[1];
        double stay1 = bands.staying[1];
        double into1 = bands.arriving[1];
        double breed0 = bands.recruits[0];
        double stay0 = bands.staying[0];
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            DoubleVector young = DoubleVector.fromArray(DOUBLES, born, lane);
            DoubleVector total = DoubleVector.fromArray(DOUBLES, alive, lane);
            DoubleVector now3 = DoubleVector.fromArray(DOUBLES, fish3, lane);

            DoubleVector now2 = DoubleVector.fromArray(DOUBLES, fish2, lane);
            DoubleVector next3 = now3.mul(stay3).add(now2.mul(into3));
            young = young.add(now3.mul(breed3));
            total = total.add(next3);
            next3.intoArray(fish3, lane);

            DoubleVector now1 = DoubleVector.fromArray(DOUBLES, fish1, lane);
            DoubleVector next2 = now2.mul(stay2).add(now1.mul(into2));
            young = young.add(now2.mul(breed2));
            total = total.add(next2);
            next2.intoArray(fish2, lane);

            DoubleVector now0 = DoubleVector.fromArray(DOUBLES, fish0, lane);
            DoubleVector next1 = now1.mul(stay1).add(now0.mul(into1));
            young = young.add(now1.mul(breed1));
            total = total.add(next1);
            next1.intoArray(fish1, lane);

            young = young.add(now0.mul(breed0)).mul(DoubleVector.fromArray(DOUBLES, recruitment, lane));
            DoubleVector next0 = now0.mul(stay0).add(young);
            next0.intoArray(fish0, lane);
            total.add(next0).intoArray(totals, lane);
        }
    }
}
