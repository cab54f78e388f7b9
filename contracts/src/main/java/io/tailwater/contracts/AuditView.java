package io.tailwater.contracts;

import java.time.Instant;

/**
 * One change in an agency's audit log.
 *
 * @param actor a user's name as the provider gives it, an API key, or {@code platform}
 * @param action such as {@code study.share}
 * @param subject what was changed, in words
 */
public record AuditView(Instant createdAt, String actor, String action, String subject, String traceId) {}
