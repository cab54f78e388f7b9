package io.tailwater.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fish tables as people save them, in the commands. In the tables a tilde ends a row. */
class SavedFishTablesTest {
    private static final String HALVING = "~1,80~2,40~3,20~4,10";

    private static SourceFile table(String rows) {
        return SourceFile.of("fish.csv", rows.replace('~', '\n'));
    }

    private static String[] split(String options) {
        return options == null ? new String[0] : options.split(" ");
    }

    private static JsonNode json(String analysis, String rows, String options) {
        return Bench.json(analysis, table(rows), split(options));
    }

    private static List<String> warnings(String analysis, String rows, String options) {
        return Bench.run(analysis, Map.of("file", table(rows)), split(options)).warnings();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,Qty" + HALVING,
                "age,No. of fish" + HALVING,
                "age,n~0+,80~1+,40~2+,20~3+,10",
                "age,n~1,80~2+,40~3+,20~4+,10",
                "age,n~YOY,80~I,40~II,20~III+,10~IV+,5~V,2.5",
                "age,n~age-0,80~Age 1,40~age2,20~3 yr,10",
                "Age (months),n~12,80~24,40~36,20~48,10",
                "age_month,n~12,80~24,40~36,20~48,10",
                "AGEINMONTHS,n~12,80~24,40~36,20~48,10",
                "age_d,n~365,80~730,40~1096,20~1461,10",
                "age_days,n~365,80~730,40~1096,20~1461,10",
                "age,age unit,n~12,months,80~2,years,40~36,months,20~4,years,10",
                "age,n" + HALVING + "~5+,30",
                "age,n" + HALVING + "~>=5,30",
                "age,n" + HALVING + "~>4,30",
                "age,n" + HALVING + "~5 and older,30",
                "age,n" + HALVING + "~99,7~-1,3~-999,2~unknown,4",
                "year,age1,age2,age3,age4,age5+~2021,80,40,20,10,30",
                "year,1,2,3,4,Total~2020,80,40,20,10,150~2021,8,4,2,1,15",
                "age,X2020,X2021~1,80,8~2,40,4~3,20,2~4,10,1",
                "length,age 1,age 2,age 3~200,70,0,0~300,10,35,0~400,0,5,20",
                "age,200-299,300-399,400-499~1,70,10,0~2,0,35,5~3,0,0,20"
            })
    void aCatchThatHalvesEachYearHasZOfLnTwo(String rows) {
        assertThat(json("fit-catch-curve", rows, null)
                        .at("/parameters/Z/estimate")
                        .asDouble())
                .isCloseTo(Math.log(2), within(1e-12));
    }

    @Test
    void aPlusGroupIsNoAgeWithoutFish() {
        JsonNode curve = json("fit-catch-curve", "age,n~1,79~2,39~3,19~4+,50", "ages=1-6 zero-catches=add-one");
        assertThat(curve.at("/parameters/Z/estimate").asDouble()).isCloseTo(Math.log(2), within(1e-12));
    }

    /** Of the 8 fish of 250 mm or more, 3 reach 400 mm. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "length,count~100-249,9~250-399,5~400-549,3",
                "length,count~100\u2013250,9~250\u2013400,5~400\u2013550,3",
                "length,count~\"[100,250)\",9~\"[250,400)\",5~\"[400,550)\",3",
                "length,count~<250,9~250 to 399,5~400-549,2~>550,1",
                "Length (cm),count~10.0-24.9,9~25.0-39.9,5~40.0-54.9,2~55+,1",
                "midpoint,count~175,9~325,5~475,3",
                "site,100-249,250-399,400-549~a,9,5,3",
                "length,qty~12 cm,9~12.5 in,5~0.45 m,3",
                "length,units,qty~12,cm,9~12.5,in,5~450,mm,3",
                "SIZECM,qty~12,9~30,5~45,3",
                "lengthincm,qty~12,9~30,5~45,3",
                "Length (m),qty~0.12,9~0.3,5~0.45,3",
                "Total length (centimetres),qty~12,9~30,5~45,3",
                "length,number~100,9~260,2~270,1~280,2~410,1~420,2",
                "length,n~100,9~260,2~270,1~280,2~410,1~420,2~999,4~0,2~-9,1",
                "length,unit,n~100,G,9~300,R,5~450,P,3"
            })
    void lengthsInAnyNotationGiveOnePsd(String rows) {
        assertThat(json("psd", rows, "categories=250,400,550")
                        .at("/indices/PSD_Q/estimate")
                        .asDouble())
                .isCloseTo(37.5, within(1e-9));
    }

    /** Each count is the length that its midpoint has still to grow, so the slope is 1 and Z = K (1 + 1). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "midLength,count~240,400~280,360~320,320~360,280",
                "length,count~220-259,400~260-299,360~300-339,320~340-379,280~380+,900"
            })
    void classesKeepTheirOwnBoundsInALengthCatchCurve(String rows) {
        assertThat(json("fit-length-catch-curve", rows, "linf=640 k=0.2")
                        .at("/parameters/Z/estimate")
                        .asDouble())
                .isCloseTo(0.4, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit-growth        | model=von-bertalanffy bootstrap=0 | age,tl    | 1,200:3~1,230:1~2,340:2~2,360:1~3,450:4~4,510:2~5,560:1 | /models/0
            fit-weight-length | bootstrap=0                       | tl,wt     | 200,80:3~250,160:1~300,260:2~350,440:1~400,630:4~450,920:2 | /models/0
            relative-weight   | species=blue                      | tl,wt     | 300,220:3~400,640:1~500,1200:2                          | /all
            fit-maturity      |                                   | tl,mature | 200,no:4~300,no:2~300,yes:1~400,no:1~400,yes:3~500,yes:2 | /parameters
            age-key           |                                   | tl,age    | 200,1:3~200,:4~300,1:1~300,2:2~300,:5                   | /ages
            """)
    void aRowWithACountIsThatManyRows(String analysis, String options, String header, String rows, String path) {
        StringBuilder single = new StringBuilder(header);
        for (String row : rows.split("~", -1)) {
            String[] parts = row.split(":", -1);
            single.append(("~" + parts[0]).repeat(Integer.parseInt(parts[1])));
        }
        assertThat(json(analysis, header + ",Count~" + rows.replace(':', ','), options)
                        .at(path))
                .isNotEmpty()
                .isEqualTo(json(analysis, single.toString(), options).at(path));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            psd | categories=250,380 | length,n~250-349,4~350-449,2 | "350-449" is a class that straddles one of the bounds 250, 380
            psd | categories=250,400,700 | length,n~250-399,4~>400,2 | ">400" is a class that straddles
            psd | species=blue | length,2018,2019~300,4,5~400,2,1 | Name the one to use with --count
            psd | species=blue | length~30 cm~400 | row 3, column "length": "400" has no unit
            psd | species=blue | length,length unit~30,cm~40,hands | "hands" is not a unit of length
            psd | species=blue | length_mm,length unit~30,cm | is not the unit of column "length_mm"
            psd | species=blue length-unit=in | length,unit~30,cm | is in cm, but the unit was given as in
            fit-length-catch-curve | linf=600 k=0.2 | length,netted~200,9~240,7~280,4~320,2 | Name it with --count
            fit-chapman-robson | | age,n~1,80~2,40~3,20~4+,19 | age 4 is a plus group
            fit-catch-curve | | age,n~1,80~2,40~X,20 | "X" is not a number
            fit-catch-curve | | fish,age1,age2,age3~a,4,4,5~b,7,7,7 | no column for the age
            fit-catch-curve | | fish,age1,age2,age3~a,110,190,260~b,120,210,270 | no column for the age
            fit-growth | | age,L1,L2,L3~3,110,190,260~2,120,210, | no column for the length
            relative-weight | species=blue | tl,wt,n~300,230,1~310,1300,5~400,2400,4 | whole batches
            """)
    void anAmbiguousTableIsRefusedWithItsCause(String analysis, String options, String rows, String cause) {
        assertThatThrownBy(() -> json(analysis, rows, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            psd | species=blue count=2019 | length,2018,2019,spec~300,4,5,wae~400,2,1,yep | holds wae, yep
            psd | species=blue | tl~12~19~27 | names no unit and was read as mm
            psd | categories=250,400 | tl,n~"(250,400]",4~"(400,550]",3 | leave out their lower bounds
            psd | species=blue | FL~400~520 | for total length
            psd | categories=250,380 | tl,n~250,4~300,3~350,2~400,1 | counted as shorter: 380 mm
            psd | species=blue | tl~400~410~420~39~430~440~450~460~470~480 | far from all others, and are kept: 5.
            psd | species=blue | tl~400~350~520~430~610~44~51~38~62~47 | tenfold or more at row 7
            psd | species=blue | tl~940~999~1020~999~999~1100~999~999~999 | 999 was taken as a real length in 6 rows
            relative-weight | species=blue | tl,wt~400,600~410,650~420,70~430,760 | weight for their length, and are kept: 4.
            relative-weight | species=blue | tl,wt~400,600~410,0 | left out as not measured (1 of 2): 3
            age-key | | tl,age~300,3~310,3~320,3~39,3 | length for their age, and are kept: 5.
            age-key | | date,tl,age~2018-05-01,200,2~2019-05-01,200,1 | holds 2018, 2019
            fit-catch-curve | | lake,age,n~A,1,80~B,2,40~B,3,20 | column "lake" holds A, B
            fit-catch-curve | | age,n~1,80~2,40~3,20~44,1 | age 44 is far past the rest, which end at 3, in 1 row: 5
            fit-catch-curve | | age,n~1,80~2,40~3,20~99,1 | 99 was read as a code for no value, in 1 row: 5
            fit-catch-curve | | FishID,age,annulus~k1,1,1~k2,1,1~k3,2,1~k3,2,2~k4,3,1 | as with --where "annulus=1"
            fit-catch-curve | | age,tl~1,200~1,210~2,300~3,400~,201~,202~,203~,204~,205 | --age-length-key
            """)
    void aDoubtIsNamedWithItsRow(String analysis, String options, String rows, String warning) {
        assertThat(warnings(analysis, rows, options)).anyMatch(text -> text.contains(warning));
    }

    /** Of these 8 fish, 3 reach 400 mm. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "length,number~260,7~270,2~280,8~290,1~300,5~410,3~420,5~430,4",
                "length,total catch~260,5~270,5~410,5~420,5~430,5~280,3~290,3~300,3"
            })
    void aFishsNumberOrItsHaulsTotalIsNoCount(String rows) {
        assertThat(json("psd", rows, "categories=250,400,550")
                        .at("/indices/PSD_Q/estimate")
                        .asDouble())
                .isCloseTo(37.5, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sex,age,tl,n~F,1,200,30~F,2,340,9~F,3,450,4~F,4,510,2~M,1,190,25~M,2,320,7~M,3,410,1",
                "sex,age,tl,n~F,1,200,~F,1,210,~F,2,340,~F,3,450,~F,4,510,~M,2,320,~M,3,410,~,,,40"
            })
    void growthTakesMeansAndUncountedFishOnce(String rows) {
        String options = "model=von-bertalanffy bootstrap=0";
        assertThat(json("fit-growth", rows, options).at("/models/0"))
                .isNotEmpty()
                .isEqualTo(json("fit-growth", rows, options + " count=none").at("/models/0"));
    }

    @Test
    void aColumnThatTheUserNamesIsNotStacked() {
        String rows = "year,age0,age1,age2,rain~2001,90,40,9,1~2002,50,30,8,3~2003,70,20,7,2";
        assertThat(json("inspect", rows, "count=age0").at("/rows").asInt()).isEqualTo(3);
        assertThat(json("inspect", rows, null).at("/rows").asInt()).isEqualTo(9);
    }
}
