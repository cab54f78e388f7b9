package io.tailwater.contracts;

/** An error reply, after RFC 9457. */
public record Problem(String type, String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";
}
