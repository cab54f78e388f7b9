package io.tailwater.contracts;

import java.util.regex.Pattern;

/** What a token's {@code groups} claim may hold. */
public final class Roles {
    /** Reads. */
    public static final String VIEWER = "viewer";
    /** Also uploads and runs. */
    public static final String ANALYST = "analyst";
    /** Also shares studies, keeps API keys and reads the audit log. */
    public static final String ADMIN = "admin";
    /** A service that reads flow metrics for the agency named in {@link Headers#AGENCY}. No user has it. */
    public static final String SERVICE = "service";

    /** The claim that names a user's agency. */
    public static final String AGENCY_CLAIM = "agency";

    private static final Pattern AGENCY_NAME = Pattern.compile("\\P{Cntrl}{1,100}");

    private Roles() {}

    public static boolean isAgencyName(String name) {
        return !name.isBlank() && AGENCY_NAME.matcher(name).matches();
    }
}
