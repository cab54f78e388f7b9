package io.tailwater.kit.access;

import java.util.Optional;

/** The bearer tokens that a service accepts beside those of the provider, and checks by itself. */
public interface OwnTokens {
    /** What every such token starts with. */
    String prefix();

    /** Empty unless the token is valid now. It may block. */
    Optional<Grant> grantOf(String token);
}
