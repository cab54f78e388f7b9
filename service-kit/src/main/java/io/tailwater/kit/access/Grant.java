package io.tailwater.kit.access;

/** Who may act for which agency, and in which role. */
public record Grant(String actor, String agency, String role) {}
