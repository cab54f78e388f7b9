package io.tailwater.report;

import io.tailwater.display.Cell;
import io.tailwater.study.StudyResult;

/** What a projection's abundance counts, which decides its words and its rounding. */
enum Counted {
    FISH("fish", "Fish", "Number of fish", "The population"),
    /** A monitoring series' own units, in a study without a population. */
    INDEX("index", "Index", "Index", "The index");

    final String noun;
    final String heading;
    final String axis;
    final String subject;

    Counted(String noun, String heading, String axis, String subject) {
        this.noun = noun;
        this.heading = heading;
        this.axis = axis;
        this.subject = subject;
    }

    static Counted of(StudyResult result) {
        return result.calibration() != null && result.calibration().indexOf() != null ? INDEX : FISH;
    }

    /** Whether fractions mean nothing in an abundance of about this size. */
    boolean isWhole(double size) {
        return this == FISH && Values.countsWholeFish(size);
    }

    /** An abundance, or a difference between two, among others of about some size. */
    Cell cell(double number, double size) {
        return this == FISH ? Values.fish(number, size) : Values.significant(number);
    }

    /** "200 fish" or "an index of 200". */
    String amount(String number) {
        return this == FISH ? number + " fish" : "an index of " + number;
    }
}
