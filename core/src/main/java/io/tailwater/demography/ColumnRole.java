package io.tailwater.demography;

import io.tailwater.table.Heading;
import java.util.regex.Pattern;

/**
 * What a column of a fish table is for, and the headings by which it is known.
 *
 * @param usual matches the {@link Heading#key()} of a usual heading: lower case, without spaces or punctuation
 */
public record ColumnRole(String name, Pattern usual) {
    public static final ColumnRole AGE = of("age", "(final|consensus|fish|otolith)?age(class)?(y|yrs?|years?)?");
    public static final ColumnRole COUNT =
            of("count", "(count|catch|abundance|number|num|n|freq|frequency)(of)?(fish|caught)?");
    public static final ColumnRole LENGTH =
            of("length", "(tl|fl|len|(total|fork|mean)?length)(in)?(mm|cm|in|inch|inches|millimeters|centimeters)?");
    public static final ColumnRole WEIGHT = of(
            "weight",
            "(w|wt|wgt|(total|body|wet|mean)?(weight|mass))(in)?(g|gm|kg|lbs?|oz|grams|kilograms|pounds|ounces)?");
    public static final ColumnRole SPECIES = of(
            "species",
            "(fish)?(species|spec|spp?|taxon|taxa)(name|code|cd|id|abbr|abbrev)?|(common|scientific|sci|latin)name|fishcode");
    public static final ColumnRole SITE =
            of("site", "(site|station|reach|river|stream|lake|reservoir|waterbody|loc|location)(id|name|no|code)?");

    public static ColumnRole of(String name, String usual) {
        return new ColumnRole(name, Pattern.compile(usual));
    }

    public boolean fits(Heading heading) {
        return usual.matcher(heading.key()).matches();
    }
}
