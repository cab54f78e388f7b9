package io.tailwater.gateway.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Users' files on their way in as parts of a form, and on their way out as downloads. */
public final class Transfers {
    private static final int LONGEST_NAME = 200;

    private Transfers() {}

    /** The file of a part, under the last element of the name that it was sent with. */
    public static Optional<SourceFile> optional(@Nullable FileUpload part) {
        return Optional.ofNullable(part).map(upload -> {
            String name = Objects.toString(upload.fileName(), "").replaceFirst("(?s).*[/\\\\]", "");
            boolean usable = !name.isBlank() && name.length() <= LONGEST_NAME;
            return SourceFile.read(upload.uploadedFile(), usable ? name : upload.name());
        });
    }

    public static SourceFile required(String name, @Nullable FileUpload part) {
        return optional(part)
                .orElseThrow(() -> new InputException("The form has no file in a part named " + name + ". With curl,"
                        + " send it as -F " + name + "=@FILE."));
    }

    /** The bytes as they were uploaded, in a form that no browser will show as a page. */
    public static Response download(SourceFile file) {
        return Response.ok(file.content(), MediaType.APPLICATION_OCTET_STREAM)
                .header("X-Content-Type-Options", "nosniff")
                .header(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''"
                                + URLEncoder.encode(file.name(), UTF_8)
                                        .replace("+", "%20")
                                        .replace("*", "%2A"))
                .build();
    }
}
