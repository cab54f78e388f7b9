package io.tailwater.hydrology;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.tailwater.InputException;
import io.tailwater.Wording;
import java.util.Locale;
import java.util.regex.Pattern;

/** A gauge's name: an agency code, a hyphen and a site number, such as {@code USGS-02215500}. */
public record GaugeId(@JsonValue String value) {
    private static final Pattern FORM = Pattern.compile("[A-Z][A-Z0-9]{0,15}-[A-Z0-9][A-Z0-9._-]{0,47}");

    /** Takes any letter case, and reads a bare site number as a USGS site. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public GaugeId {
        String typed = value;
        value = value.strip().toUpperCase(Locale.ROOT);
        value = value.matches("\\d{8,15}") ? "USGS-" + value : value;
        if (!FORM.matcher(value).matches() || value.matches("USGS-(?!\\d{8,15}$).*")) {
            throw new InputException(Wording.quote(typed) + " is not a gauge. Write an agency, a hyphen and a site,"
                    + " such as USGS-02215500 (8 to 15 digits, with any leading zero) or APC-MITCHELL.");
        }
    }

    /** Whether a file's site column names this gauge. Spreadsheets drop leading zeros, so those do not count. */
    boolean isNamedBy(String site) {
        return number(value).equalsIgnoreCase(number(site));
    }

    /** Whether a site, with its agency in front unless that is USGS, is of this gauge's agency. */
    boolean sharesAgencyWith(String site) {
        String agency = site.contains("-") ? site.substring(0, site.indexOf('-')) : "USGS";
        return value.startsWith(agency.toUpperCase(Locale.ROOT) + "-");
    }

    /** Whether a file's site column names a USGS gauge other than this one. */
    boolean isContradictedBy(String site) {
        return value.startsWith("USGS-") && number(site).matches("\\d{7,15}") && !isNamedBy(site);
    }

    private static String number(String site) {
        return site.replaceFirst("^([A-Za-z][A-Za-z0-9]*-)?0*", "");
    }

    @Override
    public String toString() {
        return value;
    }
}
