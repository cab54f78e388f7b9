package io.tailwater.demography;

import io.tailwater.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The long-run behavior of a projection matrix; Caswell (2001).
 *
 * @param lambda the dominant eigenvalue: the growth rate once the stages have settled
 * @param stableStage the right eigenvector w, summing to 1
 * @param reproductiveValue the left eigenvector v, summing to 1
 * @param sensitivity v_i w_j / (v . w), for zero entries too; NaN where v . w is 0
 * @param elasticity the sensitivity times a_ij / lambda
 */
public record EigenAnalysis(
        double lambda,
        List<Double> stableStage,
        List<Double> reproductiveValue,
        List<List<Double>> sensitivity,
        List<List<Double>> elasticity) {
    private static final int ITERATIONS = 40;
    private static final double NEGLIGIBLE = 1e-100;

    public static EigenAnalysis of(PopulationMatrix matrix) {
        DMatrixRMaj a = new DMatrixRMaj(matrix.toArray());
        double lambda = dominantEigenvalue(matrix);
        if (lambda == 0) {
            throw new InputException("no stage of the matrix leads back to itself, by survival or by breeding, so"
                    + " lambda is 0 and there is no stable stage distribution.");
        }
        double[] w = eigenvector(a, lambda);
        double[] v = eigenvector(CommonOps_DDRM.transpose(a, null), lambda);
        int size = matrix.size();
        double product = StatUtils.sum(
                IntStream.range(0, size).mapToDouble(i -> v[i] * w[i]).toArray());
        double divisor = isRepeated(matrix, lambda) ? Double.NaN : product;
        List<List<Double>> sensitivity = new ArrayList<>();
        List<List<Double>> elasticity = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int row = i;
            List<Double> ofRow =
                    Arrays.stream(w).mapToObj(wj -> v[row] * wj / divisor).toList();
            sensitivity.add(ofRow);
            elasticity.add(IntStream.range(0, size)
                    .mapToObj(j -> ofRow.get(j) * matrix.get(row, j) / lambda)
                    .toList());
        }
        return new EigenAnalysis(
                lambda,
                Arrays.stream(w).boxed().toList(),
                Arrays.stream(v).boxed().toList(),
                List.copyOf(sensitivity),
                List.copyOf(elasticity));
    }

    private static double dominantEigenvalue(PopulationMatrix matrix) {
        return loops(matrix).stream()
                .mapToDouble(EigenAnalysis::perronRoot)
                .max()
                .orElse(0);
    }

    /** Whether two separate parts of the life cycle both grow at lambda, which then has no derivative. */
    private static boolean isRepeated(PopulationMatrix matrix, double lambda) {
        List<DMatrixRMaj> loops = loops(matrix);
        return loops.size() > 1
                && loops.stream()
                                .filter(loop -> perronRoot(loop) > lambda * (1 - 1e-9))
                                .count()
                        > 1;
    }

    /**
     * The blocks of stages that all lead to one another. Lambda is the largest of their own growth rates, and is a simple
     * root within its block, so it is found to full precision even in a reducible matrix.
     */
    private static List<DMatrixRMaj> loops(PopulationMatrix matrix) {
        int size = matrix.size();
        BitSet[] reaches = new BitSet[size];
        for (int from = 0; from < size; from++) {
            reaches[from] = new BitSet(size);
            for (int to = 0; to < size; to++) {
                reaches[from].set(to, matrix.get(to, from) > 0);
            }
        }
        for (int via = 0; via < size; via++) {
            for (BitSet reached : reaches) {
                if (reached.get(via)) {
                    reached.or(reaches[via]);
                }
            }
        }
        List<DMatrixRMaj> blocks = new ArrayList<>();
        DMatrixRMaj whole = new DMatrixRMaj(matrix.toArray());
        for (int i = 0; i < size; i++) {
            int stage = i;
            int[] members =
                    reaches[i].stream().filter(j -> reaches[j].get(stage)).toArray();
            if (members.length > 0 && members[0] == stage) {
                blocks.add(CommonOps_DDRM.extract(whole, members, members.length, members, members.length, null));
            }
        }
        return blocks;
    }

    /**
     * The one positive real root that is largest. The block is balanced first, since eggs and egg survival lie many
     * orders of magnitude apart.
     */
    private static double perronRoot(DMatrixRMaj block) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(block.numRows, false, false);
        if (!eigen.decompose(balanced(block))) {
            throw new InputException("the eigenvalues of the matrix could not be found.");
        }
        return IntStream.range(0, block.numRows)
                .mapToDouble(i -> eigen.getEigenvalue(i).real)
                .max()
                .orElseThrow();
    }

    /** Rescales each stage until its row and column have like sums, which keeps the eigenvalues. */
    private static DMatrixRMaj balanced(DMatrixRMaj block) {
        DMatrixRMaj a = block.copy();
        boolean moved = a.numRows > 1;
        for (int sweep = 0; moved && sweep < 2_000; sweep++) {
            moved = false;
            for (int i = 0; i < a.numRows; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < a.numRows; j++) {
                    row += j == i ? 0 : a.get(i, j);
                    column += j == i ? 0 : a.get(j, i);
                }
                double factor = Math.sqrt(row / column);
                moved |= Math.abs(factor - 1) > 0.001;
                for (int j = 0; j < a.numRows; j++) {
                    a.set(i, j, j == i ? a.get(i, j) : a.get(i, j) / factor);
                    a.set(j, i, j == i ? a.get(j, i) : a.get(j, i) * factor);
                }
            }
        }
        return a;
    }

    /** Inverse iteration just above lambda, where the inverse has no negative entry. It suits cyclic matrices too. */
    private static double[] eigenvector(DMatrixRMaj a, double lambda) {
        int size = a.numRows;
        DMatrixRMaj shifted = CommonOps_DDRM.identity(size);
        CommonOps_DDRM.add(lambda * (1 + 1e-9), shifted, -1, a, shifted);
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(size);
        solver.setA(shifted);
        DMatrixRMaj x = new DMatrixRMaj(size, 1);
        x.fill(1);
        for (int i = 0; i < ITERATIONS; i++) {
            solver.solve(x.copy(), x);
            CommonOps_DDRM.divide(x, CommonOps_DDRM.elementSum(x));
        }
        return Arrays.stream(x.data)
                .map(share -> share < NEGLIGIBLE ? 0 : share)
                .toArray();
    }
}
