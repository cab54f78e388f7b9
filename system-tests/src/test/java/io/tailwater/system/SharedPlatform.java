package io.tailwater.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives tests one platform, started from the archive on first use. Its folder stays in target/, so that its logs can be read. */
final class SharedPlatform implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Platform.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).computeIfAbsent(Platform.class, key -> {
            try {
                return new Platform(
                        Archive.home().resolve("bin/tailwater"),
                        Files.createTempDirectory(Path.of("target").toAbsolutePath(), "platform")
                                .resolve("my data"),
                        false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
