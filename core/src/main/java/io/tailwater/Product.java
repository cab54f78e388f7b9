package io.tailwater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Facts about this build. */
public final class Product {
    private static final String VERSION = readVersion();

    private Product() {}

    public static String version() {
        return VERSION;
    }

    private static String readVersion() {
        try (InputStream in = requireNonNull(Product.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
