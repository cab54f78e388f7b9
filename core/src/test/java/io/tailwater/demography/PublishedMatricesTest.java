package io.tailwater.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailwater.TestFiles;
import io.tailwater.stats.Span;
import io.tailwater.table.SourceFile;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sakaris and Irwin (2010) and Sakaris (2006), chapter IV. docs/published-values.md discusses the differences. */
class PublishedMatricesTest {
    private static final Fecundity FLATHEAD = new Fecundity(-4.0189, 2.897);

    private static LifeHistory coosa(double survival) {
        return new LifeHistory(
                new VonBertalanffy(1137, 0.0642, -0.0255),
                survival,
                FLATHEAD,
                edges(0, 104, 204, 304, 404, 504, 604, 704, 804, 904, 1004, 1104),
                404);
    }

    private static LifeHistory ocmulgee(double survival) {
        return new LifeHistory(
                new VonBertalanffy(1113.5, 0.195, -0.4),
                survival,
                FLATHEAD,
                edges(0, 266, 416, 566, 716, 866, 1016, 1166),
                416);
    }

    private static SizeClasses edges(double... mm) {
        return new SizeClasses(Arrays.stream(mm).boxed().toList());
    }

    private static PopulationMatrix stationary(LifeHistory life) {
        return life.matrix(life.stationaryFirstYearSurvival());
    }

    private static void assertWithin(double tolerance, List<Double> actual, double... printed) {
        assertThat(actual.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(printed, within(tolerance));
    }

    /** The diagonal that is {@code below} rows under the main one, from the second column on. */
    private static List<Double> diagonal(List<List<Double>> rows, int below) {
        return IntStream.range(1, rows.size() - below)
                .mapToObj(j -> rows.get(j + below).get(j))
                .toList();
    }

    @Test
    void fertilitiesSpanThePrintedRanges() {
        PopulationMatrix coosa = stationary(coosa(0.848));
        PopulationMatrix ocmulgee = stationary(ocmulgee(0.797));
        assertWithin(0.5, List.of(coosa.get(0, 3), coosa.get(0, 4), coosa.get(0, 10)), 0, 2023, 23208);
        assertWithin(0.5, List.of(ocmulgee.get(0, 1), ocmulgee.get(0, 2), ocmulgee.get(0, 6)), 0, 2386, 24105);
    }

    @Test
    void firstYearSurvivalMakesLambdaOne() {
        // The paper prints 0.0000548 for the Coosa.
        assertThat(coosa(0.848).stationaryFirstYearSurvival()).isCloseTo(0.0000545, within(5e-8));
        assertThat(ocmulgee(0.797).stationaryFirstYearSurvival()).isCloseTo(0.0000252, within(5e-8));
        assertThat(EigenAnalysis.of(stationary(coosa(0.848))).lambda()).isCloseTo(1, within(1e-12));
    }

    @Test
    void coosaStableStageAndReproductiveValueMatchTable2() {
        EigenAnalysis eigen = EigenAnalysis.of(stationary(coosa(0.848)));
        assertWithin(
                2e-6,
                eigen.stableStage(),
                0.999640,
                0.000080,
                0.000067,
                0.000056,
                0.000046,
                0.000036,
                0.000028,
                0.000020,
                0.000014,
                0.000008,
                0.000005);
        assertWithin(
                0.0002,
                eigen.reproductiveValue(),
                0.000001,
                0.025696,
                0.033078,
                0.043560,
                0.059133,
                0.075703,
                0.096075,
                0.120580,
                0.149358,
                0.181926,
                0.214890);
    }

    @Test
    void ocmulgeeMatchesTable2ToAllSixDecimals() {
        EigenAnalysis eigen = EigenAnalysis.of(stationary(ocmulgee(0.797)));
        assertWithin(5e-7, eigen.stableStage(), 0.999876, 0.000025, 0.000024, 0.000022, 0.000020, 0.000018, 0.000015);
        assertWithin(
                5e-7, eigen.reproductiveValue(), 0.000002, 0.089627, 0.112455, 0.139643, 0.174056, 0.216503, 0.267715);
    }

    @Test
    void coosaMatchesTables5To7OfTheDissertation() {
        PopulationMatrix matrix = stationary(coosa(0.837));
        EigenAnalysis eigen = EigenAnalysis.of(matrix);
        assertWithin(
                0.007,
                diagonal(matrix.rows(), 0),
                0.315,
                0.364,
                0.417,
                0.471,
                0.525,
                0.579,
                0.633,
                0.687,
                0.742,
                0.837);
        assertWithin(0.007, diagonal(matrix.rows(), 1), 0.522, 0.473, 0.420, 0.366, 0.312, 0.258, 0.204, 0.150, 0.095);
        assertWithin(0.1, matrix.rows().get(0), 0, 0, 0, 0, 1996.6, 3554.2, 5748.1, 8680.4, 12451.7, 17161.2, 22906.8);
        assertWithin(
                0.0002,
                eigen.reproductiveValue(),
                0.000002,
                0.023441,
                0.030758,
                0.041347,
                0.057407,
                0.074444,
                0.095506,
                0.120964,
                0.150997,
                0.185157,
                0.219978);
        assertWithin(
                0.001,
                diagonal(eigen.elasticity(), 0),
                0.0291,
                0.0362,
                0.0454,
                0.0564,
                0.0628,
                0.0658,
                0.0641,
                0.0566,
                0.0435,
                0.0341);
    }

    @Test
    void ocmulgeeMatchesTables5To7OfTheDissertationAsPrinted() {
        PopulationMatrix matrix = stationary(ocmulgee(0.770));
        EigenAnalysis eigen = EigenAnalysis.of(matrix);
        assertWithin(0.0005, diagonal(matrix.rows(), 0), 0, 0.150, 0.301, 0.453, 0.609, 0.770);
        assertWithin(0.0005, diagonal(matrix.rows(), 1), 0.770, 0.620, 0.469, 0.317, 0.161);
        assertWithin(0.1, matrix.rows().get(0), 0, 0, 2304.7, 4989.2, 9174.4, 15172.2, 23288.4);
        assertThat(matrix.get(1, 0)).isCloseTo(0.0000333, within(5e-8));
        assertWithin(1e-6, eigen.stableStage(), 0.999855, 0.000033, 0.000030, 0.000027, 0.000023, 0.000019, 0.000013);
        assertWithin(
                1e-6, eigen.reproductiveValue(), 0.000003, 0.082450, 0.107079, 0.136580, 0.174323, 0.221270, 0.278295);
        assertWithin(0.00005, eigen.elasticity().get(0), 0, 0, 0.0079, 0.0152, 0.0240, 0.0321, 0.0346);
        assertWithin(0.00005, diagonal(eigen.elasticity(), 0), 0, 0.0201, 0.0456, 0.0752, 0.1038, 0.1158);
        assertWithin(0.00005, diagonal(eigen.elasticity(), 1), 0.1139, 0.1059, 0.0907, 0.0667, 0.0346);
    }

    @Test
    void lifetimeEggsOfAThousandRecruits() {
        assertThat(coosa(1 - 0.163).lifetimeEggs(1000, new Span(8, 25))).isCloseTo(8_775_673, within(0.5));
        // The paper prints 21,871,650.
        assertThat(ocmulgee(1 - 0.230).lifetimeEggs(1000, new Span(3, 16))).isCloseTo(21_874_382, within(0.5));
    }

    @Test
    void theOcmulgeeClassesFollowFromLengthAtAge1AndAWidth() {
        assertThat(SizeClasses.ofWidth(150, ocmulgee(0.797).growth()))
                .isEqualTo(ocmulgee(0.797).classes());
    }

    /** The counts were read from a figure. The paper prints 3.756, 0.165, 0.729 and 3.620, 0.227, 0.878. */
    @ParameterizedTest
    @CsvSource({"Coosa,18,DROP,17,3.762,0.166,0.728", "Ocmulgee,16,ADD_ONE,15,3.629,0.228,0.878"})
    void catchCurvesOfTheTwoRivers(
            String river, int oldest, ZeroCatches zeros, int n, double intercept, double z, double r2) {
        FishSurvey survey = SurveyReader.read(
                SourceFile.read(TestFiles.shared("data/fish/FHCatfish.csv")),
                Map.of("river", List.of(river)),
                SurveyColumns.GUESSED,
                false,
                note -> {});
        CatchCurve curve = CatchCurve.fit(CatchAtAge.of(survey.countsByAge(), new Span(2, oldest), zeros));
        assertThat(curve.n()).isEqualTo(n);
        assertWithin(
                0.0005,
                List.of(
                        curve.parameters().get("intercept").estimate(),
                        curve.parameters().get("Z").estimate(),
                        curve.rSquared()),
                intercept,
                z,
                r2);
    }
}
