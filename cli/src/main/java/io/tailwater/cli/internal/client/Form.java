package io.tailwater.cli.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailwater.table.SourceFile;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A multipart/form-data body, which Java's HTTP client cannot build for itself. */
final class Form {
    private final String boundary = UUID.randomUUID().toString();
    private final List<byte[]> pieces = new ArrayList<>();

    /** Adds a field, unless its value is null. */
    Form field(String name, @Nullable Object value) {
        return value == null ? this : part(name, "", value.toString().getBytes(UTF_8));
    }

    /** Adds a file, unless it is null. */
    Form file(String name, @Nullable SourceFile file) {
        return file == null
                ? this
                : part(name, "; filename=\"" + file.name().replaceAll("[\"\\\\]", "_") + "\"", file.content());
    }

    HttpRequest.Builder postTo(HttpRequest.Builder request) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        pieces.forEach(body::writeBytes);
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return request.header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
    }

    private Form part(String name, String attributes, byte[] content) {
        String head =
                "--" + boundary + "\r\nContent-Disposition: form-data; name=\"" + name + "\"" + attributes + "\r\n\r\n";
        pieces.addAll(List.of(head.getBytes(UTF_8), content, "\r\n".getBytes(UTF_8)));
        return this;
    }
}
