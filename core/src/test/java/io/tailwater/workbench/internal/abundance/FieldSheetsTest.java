package io.tailwater.workbench.internal.abundance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import io.tailwater.workbench.Bench;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of passes, sites and marked fish as crews write them. A semicolon in a table starts a new row. */
class FieldSheetsTest {
    private static JsonNode json(String analysis, String options, String table) {
        return Bench.json(
                analysis,
                SourceFile.of("fish.csv", table.replace(';', '\n')),
                options == null ? new String[0] : options.split(" +"));
    }

    private static String wholes(Iterable<JsonNode> numbers) {
        return StreamSupport.stream(numbers.spliterator(), false)
                .map(number -> String.valueOf(number.asInt()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9 4 1 | | site,P1,P2,P3;a,9,4,1
            9 4 1 | | site,Pass 3,Pass 1,Pass 2,total catch;a,1,9,4,14
            9 4 1 | | site,1st,2nd,3rd;a,9,4,1
            9 4 1 | | site,first,second,third,fourth;a,9,4,1,NA
            9 4 1 | | site,run I,run II,run III;a,9,4,1
            9 4 1 | | site,catch1,catch2,catch3,effort1,effort2,effort3;a,9,4,1,60,60,60
            9 4 1 | pass-columns=coho1,coho2,coho3 | coho1,coho2,coho3,cutt1;9,4,1,7
            9 4 1 | | age,pass1,pass2,pass3;0,5,3,1;1,4,1,
            9 4   | passes=2 | site,pass1,pass2,pass3;a,9,4,1
            9 4 0 | where=species=BKT | species,pass1,pass2,pass3;BKT,9,4,;BNT,5,3,1
            9 4 1 | | day,catch,X,X.1,X.2;1,9,NA,NA,NA;2,4,NA,NA,NA;3,1,NA,NA,NA
            9 4 1 | | pass,catch,haul1,haul2;1,9,5,4;2,4,3,1;3,1,1,0
            9 4 1 | | pass,catch;third,1;first,9;second,4
            9 4 1 | | pass,catch;II,4;III,1;I,9
            9 4 1 | | pass,catch;Pass 2,4;pass 3,1;P1,9
            9 4 1 | | pass,catch;B,4;C,1;A,9
            9 4 1 | | pass,catch;2.0,4;3.0,1;1.0,9
            9 4 1 | | pass,catch;0,9;1,4;2,1
            9 4   | | pass,catch;1,9;2,4;3,NA
            9 0 1 | passes=3 | pass,catch;1,9;3,1
            9 1   | pass=none | pass,catch;1,9;3,1
            9 4 0 | where=species=BKT | pass,species,catch;1,BKT,9;2,BKT,4;3,BNT,2
            9 0 1 | where=species=BKT | pass,species,catch;1,BKT,9;2,BNT,4;3,BKT,1
            9 4 0 | where=species=BKT | pass,species,catch;1,BKT,9;2,BKT,4;3,NO FISH,
            9 4   | where=species=BKT where=site=a | site,pass,species,catch;a,1,BKT,9;a,2,BKT,4;b,3,BNT,2
            9 4 1 | | pass,length,count;1,50,5;2,50,4;1,60,4;3,60,1
            2 1 0 | where=species=BKT | pass,species;1,BKT;1,BKT;2,BKT;3,BNT
            2 1 0 | | pass,species,length;1,RBT,61;1,RBT,70;2,RBT,80;3,NFC,
            2 1 0 | | pass,species,length;1,RBT,61;1,RBT,70;2,RBT,80;3,none,0
            2 1 0 | | pass,species,length;1,RBT,61;1,RBT,70;2,RBT,80;3,,
            2 1 0 | | pass,length,Comments;1,61,;1,70,;2,80,no fish seen;3,,No fish caught.
            2 1 1 | | pass,species,length;1,RBT,61;1,RBT,70;2,RBT,80;3,RBT,
            2 0 1 | | pass,length;first,61;first,70;third,80
            2 1   | pass=date | date,length;2022-06-07,61;2022-06-06,70;2022-06-06,80
            9 4 1 | | date,catch;2-May,1;30-Apr,9;1-May,4
            9 4 1 | | date,catch;5/2/21,1;4/30/21,9;5/1/21,4
            9 4 1 | | date,catch;06/08/2022,1;06/06/2022,9;06/07/2022,4
            9 4 1 | | date,time,catch;2022-06-06,1:00 PM,1;2022-06-06,9:00 AM,9;2022-06-06,11:30 AM,4
            9 4 1 | | sample,catch;3,1;1,9;2,4
            9 4 1 | | day,catch;5,1;1,9;2,4
            9 4 1 | | day,catch;30,9;31,4;1,1
            9 4 1 | | month,day,catch;7,1,1;6,29,9;6,30,4
            9 4 0 | where=species=a | date,species,catch;2022-06-06,a,9;2022-06-08,b,3;2022-06-07,a,4
            """)
    void theCatchesAreThoseOfThePassesMade(String catches, String options, String table) {
        assertThat(wholes(json("removal", options, table).get("catches"))).isEqualTo(catches);
    }

    @Test
    void eachSiteHasItsOwnPasses() {
        JsonNode groups = json("removal", "by=site", "site,pass1,pass2,pass3;a,9,4,1;b,8,2,NA")
                .get("groups");
        assertThat(groups.findValues("catches").stream().map(FieldSheetsTest::wholes))
                .containsExactly("9 4 1", "8 2");
    }

    @Test
    void anEmptyPassCountsForEverySpeciesAndIsNoSpecies() {
        JsonNode groups = json("removal", "by=species", "pass,species;1,a;1,a;1,b;2,a;3,NO FISH")
                .get("groups");
        assertThat(groups.findValues("catches").stream().map(FieldSheetsTest::wholes))
                .containsExactly("2 1 0", "1 0 0");
    }

    /** Catch per effort is 0.4, 0.2 and 0.1 after 0, 4 and 6 fish, which is the line 0.05 (8 - K). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,catch,effort;2022-06-08,2,20;2022-06-06,4,10;2022-06-07,2,10
            pass,effort;1,10;1,10;3,20;1,10;1,10;2,10;2,10;3,20
            pass,Shock seconds;1,10;1,;1,;1,;2,10;2,;3,20;3,
            pass,length,count,effort;1,50,3,10;1,60,1,10;2,50,2,10;3,60,2,20
            catch1,effort1,catch2,effort2,catch3,effort3;4,10,2,10,2,20
            """)
    void effortCountsOnceForEachPass(String table) {
        JsonNode result = json("depletion", null, table);
        assertThat(result.at("/abundance/estimate").asDouble()).isCloseTo(8, within(1e-9));
        assertThat(result.at("/catchability/estimate").asDouble()).isCloseTo(0.05, within(1e-9));
    }

    /** The fish counted, over the habitat sampled, times 1,000. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 | 300 | | site,pass,count,area;a,1,5,100;a,2,3,100;b,1,3,200;b,2,1,200
            12 | 300 | | site,pass,count,area;a,1,5,100;a,2,3,;b,1,4,200;b,2,NA,
            12 | 300 | | site,pass1,pass2,area;a,5,3,100;b,4,,200
            12 | 300 | | site,species,count,area;a,x,5,100;a,y,3,100;b,x,4,200
            12 | 300 | | site,count,area;a,5,60;a,3,40;b,4,200
            12 | 300 | | stream,quadrat,count,area;a,1,5,100;a,2,3,100;a,3,4,100
            12 | 300 | size=area | length,width,count,area;50,2,5,100;25,4,3,100;20,5,4,100
            8  | 300 | where=species=x | species,count,area;x,5,100;x,3,200;y,4,100;y,1,200
            12 | 300 | | count,weight,area;5,51,100;3,20,100;4,33,100
            12 | 300 | | site,habitat,pass,count,area;a,pool,1,5,100;a,pool,2,3,100;a,riffle,1,4,200
            12 | 300 | | site,year,pass,count,area;a,2021,1,5,150;a,2021,2,3,150;a,2022,1,4,150
            12 | 300 | | site,date,count,area;a,2021-05-01,8,150;a,2021-06-01,4,150
            12 | 300 | site=site | site,count,area;a,5,100;a,3,100;b,4,200
            12 | 400 | site=none | site,pass,count,area;a,1,5,100;a,2,3,100;b,1,4,200
            5  | 300 | where=species=x | site,species,count,area;a,x,5,100;a,y,3,100;b,y,4,200
            5  | 300 | | site,species,count,area;a,x,5,100;b,NO FISH,,200
            5  | 100 | | site,count,area;a,5,100;b,,200
            3  | 600 | | site,species,tl,area;a,x,50,100;a,x,60,100;b,x,55,200;c,none,,300
            12 | 300 | habitat-unit=m2 | site,count,area (ha);a,8,0.01;b,4,0.02
            12 | 300 | habitat-unit=m2 | site,count,area,unit;a,8,100,sq m;b,4,0.02,ha
            12 | 300 | | site,count,area;a,8,100 m2;b,4,200 m²
            """)
    void habitatCountsOnceForEachSite(double fish, double sampled, String options, String table) {
        JsonNode result = json("density", "habitat=1000" + (options == null ? "" : " " + options), table);
        assertThat(result.at("/total/abundance/estimate").asDouble()).isCloseTo(1000 * fish / sampled, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 2 1 | | len,sample,recap;11,first,NO;12,second,YES;13,first,NO;14,second,NO;15,first,NO
            3 2 1 | | run,status;mark,new;mark,new;mark,new;recapture,recap;recapture,new
            3 2 1 | | date,Tag No;2021-05-09,A1;2021-05-02,a1;2021-05-02,A2;2021-05-02,A3;2021-05-09,
            3 2 1 | | sample,id;1,7;1,8;1,9;1,9;2,7;2,10
            3 2 1 | | sample,tag;1,7;1,8;1,9;1,;2,7;2,10
            3 2 1 | | sample,recap,dead;1,n,;1,n,;1,n,;1,n,yes;2,y,;2,n,
            3 2 1 | | sample,recap,count;1,0,3;2,0,1;2,1,1
            3 2 1 | recapture-flag=clip | sample,clip;1,U;1,U;1,U;2,M;2,U
            3 2 1 | | id,sample,marked;1,1,y;2,1,y;3,1,y;4,1,n;5,2,y;6,2,n
            3 2 1 | | sample,type;1,M;1,M;1,M;2,R;2,C
            3 2 1 | | ch,freq;10,2;11,1;01,1
            3 2 1 | | ch,freq;10,2;11,1;1,1
            3 2 1 | | fish,occ1,occ2;a,1,0;b,1,0;c,1,1;d,0,1
            3 2 1 | | marked,caught,recaptured;3,2,1
            """)
    void twoSamplesAreTalliedFromAnyLayout(String totals, String options, String table) {
        JsonNode result = json("mark-recapture", options, table);
        assertThat(wholes(List.of(result.get("marked"), result.get("caught"), result.get("recaptured"))))
                .isEqualTo(totals);
    }

    /** Catches of 3, 3 and 2 with 0, 3 and 5 marks at large, and 3 recaptures. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample,caught,recaptured;3,2,2;1,3,NA;2,3,1
            date,caught,recaptured,released;19-Apr,2,2,;12-Apr,3,,3;14-Apr,3,1,3
            sample,unmarked,recaptures;S1,3,0;S10,0,2;S2,2,1
            t,caught,recaptures,newmarks;1,3,0,3;2,3,1,2;3,2,2,0
            occasion,tag;3,a;3,d;1,a;1,b;1,c;2,b;2,d;2,e
            visit,recap;1,N;1,N;1,N;2,Y;2,N;2,N;3,Y;3,Y
            history,n;101,1;110,1;100,1;011,1;010,1
            id,first,second,third;a,1,0,1;b,1,1,0;c,1,0,0;d,0,1,1;e,0,1,0
            """)
    void severalSamplesAreTalliedFromAnyLayout(String table) {
        assertThat(json("schnabel", null, table).at("/schnabel/estimate").asDouble())
                .isCloseTo((3 * 3 + 2 * 5) / 3.0, within(1e-9));
    }

    @Test
    void aLifeTableTakesItsRowsInAnyOrder() {
        JsonNode result = json("life-table", null, "age,count;3,2;1,20;2,8;1,10");
        assertThat(wholes(result.get("rows").findValues("number"))).isEqualTo("30 8 2");
    }

    @Test
    void aSampleWithoutTheChosenSpeciesIsStillASample() {
        JsonNode result = json("schnabel", "where=species=x", "sample,species,tag;1,x,a;1,x,b;2,y,c;3,x,a");
        assertThat(wholes(result.get("samples").findValues("caught"))).isEqualTo("2 0 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            removal | by=site | site,year,pass;a,2021,1;a,2021,2;a,2022,1 | holds 2021, 2022
            removal | | date,pass;2021-06-01,1;2021-06-01,2;2021-08-01,1 | 2021-06-01, 2021-08-01
            removal | | visit,pass;spring,1;spring,2;fall,1 | holds spring, fall
            removal | | location,pass;up,1;up,2;down,1 | holds up, down
            removal | by=site | site,pass;a,1;a,2;a,3;b,1;b,2 | give --passes 3
            removal | | pass,catch;1,9;2,4;3, | pass 3 was taken as not made
            removal | | name,length,pass1,pass2;up,50,9,4;down,60,8,2 | the 2 rows were added
            removal | where=species=a | pass,species,catch;1,a,9;2,a,4;3,b,2 | rows only of other fish
            density | habitat=1e4 where=species=x | site,species,count,area;a,x,5,100;b,y,4,200 | rows only of other fish
            removal | | pass,length;1,50;1,60;2, | counted as one fish: row 4
            depletion | | date,catch;2022-06-06,9;2022-06-06,4;2022-06-07,1 | rows 2, 3 share a date
            depletion | | date,catch;01/02/2022,9;02/01/2022,4;03/01/2022,1 | does not tell the order
            depletion | | date,catch;2021-06-06,9;2021-06-07,4;2022-06-07,1 | in 2021, 2022
            density | habitat=1e4 | site,count,area;a,5,100;a,3,100 | give --site site
            density | habitat=1e4 | site,year,count,area;a,2021,5,100;a,2022,3,100 | holds 2021, 2022
            mark-recapture | | year,first,second;2021,1,1;2022,1,0 | holds 2021, 2022
            mark-recapture | | first,second,third;1,1,0;1,0,1 | only two of the samples
            mark-recapture | | sample,tag,recap;1,a,no;1,b,no;2,a,no;2,b,yes | disagree in row 4
            life-table | | year,age;2021,1;2021,2;2022,1 | holds 2021, 2022
            schnabel | | year,caught,recaps;2021,9,0;2022,9,2 | holds 2021, 2022
            """)
    void aDoubtIsNamed(String analysis, String options, String table, String warning) {
        assertThat(json(analysis, options, table).get("warnings"))
                .anyMatch(each -> each.asText().contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            removal | | date,pass,catch;2022-06-06,1,90;2022-06-06,2,30;2022-06-07,3,10
            removal | | site,pass1,pass2,pass3;a,90,30,10
            density | habitat=1e4 | site,pass,count,size;a,1,5,100;a,2,3,100;b,1,4,200
            schnabel | | visit,caught,recaptured,released;1,90,0,90;2,90,20,90;3,90,40,90
            """)
    void aPlainTableGetsNoWarningOfItsOwn(String analysis, String options, String table) {
        assertThat(json(analysis, options, table).get("warnings"))
                .noneMatch(each -> each.asText().startsWith("fish.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            removal | | site,pass1,pass2;a,9,4;b,8,2 | holds a, b. Choose one with --where
            removal | | name,length,width,pass1,pass2;up,50,3,9,4;down,60,4,8,2 | there are 2 rows
            mark-recapture | | sample,id;1,1;1,2;1,3;2,1;2,2 | starts again from 1
            removal | | site,pass1,pass3;a,9,4 | --pass-columns
            removal | | site,pass1,pass2,pass3;a,9,,4 | but a later pass has one
            removal | | pass,catch;1,9;3,1 | no row for pass 2
            removal | | year,pass,catch;2021,1,9;2021,2,4;2022,1,8 | holds 2021, 2022
            removal | | pass,species,count;1,a,9;2,NO FISH,1 | says that there were none
            depletion | | pass,effort;1,10;1,12;2,10;3,10 | differs from row 2 of the same pass
            depletion | | pass,catch,effort;1,9,10;2,4,;3,1,10 | --effort none
            density | habitat=1e4 | site,pass,count,area;a,1,5,100;a,2,3,120 | --site none
            density | habitat=1e4 | pass,count,area;1,5,100;2,3,100;1,4,100 | --site
            density | habitat=1e4 | site,count,area;a,5,100 m2;b,3,1 ha | --habitat-unit
            density | habitat=1e4 habitat-unit=km | site,count,area_m2;a,5,100 | cannot be turned into km
            mark-recapture | | sample,tag;1,a;1,b;2,a;3,a | holds 3 samples
            mark-recapture | | sample,recap;1,yes;1,no;2,yes | recapture in the first sample
            mark-recapture | | id,sample;1,1;2,1;3,2 | --tag
            mark-recapture | | len,sample;11,first;12,second | --recapture-flag
            mark-recapture | | year,mark,catch,recap;1993,9,8,2;1994,9,8,3 | holds 1993, 1994
            schnabel | | sample,caught,recaps;1,9,0;2,9, | has no value
            schnabel | | ch,freq;0110,2;11,1 | shorter than the other histories
            """)
    void anAmbiguousTableIsRefusedWithItsCause(String analysis, String options, String table, String message) {
        assertThatThrownBy(() -> json(analysis, options, table))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
