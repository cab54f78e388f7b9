package io.tailwater.gateway.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.arc.Arc;
import io.tailwater.InputException;
import io.tailwater.contracts.StudySubmission;
import io.tailwater.table.SourceFile;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** Users' files on their way in as parts of a form, and on their way out as downloads. */
public final class Transfers {
    private static final int LONGEST_NAME = 200;

    private Transfers() {}

    /** The file of a part, under the last element of the name that it was sent with. */
    public static Optional<SourceFile> optional(@Nullable FileUpload part) {
        return Optional.ofNullable(part)
                .map(upload -> SourceFile.read(
                        upload.uploadedFile(), admitted(nameOf(upload.fileName(), upload.name()), upload.size())));
    }

    /** The same for a part of a form whose names are not known beforehand. */
    public static SourceFile of(String part, FormValue value) {
        try (InputStream content = value.getFileItem().getInputStream()) {
            return new SourceFile(
                    admitted(
                            nameOf(value.getFileName(), part),
                            value.getFileItem().getFileSize()),
                    content.readNBytes(SourceFile.MAX_BYTES + 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String admitted(String name, long size) {
        Arc.container().instance(UploadRoom.class).get().admit(name, size);
        return name;
    }

    private static String nameOf(@Nullable String sent, String part) {
        String name = StudySubmission.fileNameOf(Objects.toString(sent, ""));
        return !name.isBlank() && name.length() <= LONGEST_NAME ? name : part;
    }

    public static SourceFile required(String name, @Nullable FileUpload part) {
        return optional(part)
                .orElseThrow(() -> new InputException("The form has no file in a part named " + name + ". With curl,"
                        + " send it as -F " + name + "=@FILE."));
    }

    /** The bytes as they were uploaded, in a form that no browser will show as a page. */
    public static Response download(SourceFile file) {
        return download(file.name(), MediaType.APPLICATION_OCTET_STREAM, file.content());
    }

    /** Bytes for a browser to save under a name. */
    public static Response download(String name, String mediaType, byte[] content) {
        return Response.ok(content, mediaType)
                .header("X-Content-Type-Options", "nosniff")
                .header(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''"
                                + URLEncoder.encode(name, UTF_8)
                                        .replace("+", "%20")
                                        .replace("*", "%2A"))
                .build();
    }
}
