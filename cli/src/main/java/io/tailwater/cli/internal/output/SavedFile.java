package io.tailwater.cli.internal.output;

import io.tailwater.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file that the user asked for, whole or not at all. */
public final class SavedFile {
    private SavedFile() {}

    /** Refuses a place that cannot be written, before any long work. */
    public static void check(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(path)) {
            throw new InputException(path + " is a folder, not a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(path + " cannot be written: the folder " + folder + " does not exist.");
        }
    }

    public static void write(Path path, byte[] content) {
        check(path);
        try {
            if (Files.exists(path) && !Files.isRegularFile(path, java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
                Files.write(path, content);
                return;
            }
            Path draft = path.resolveSibling("." + UUID.randomUUID() + ".part");
            try {
                Files.write(draft, content);
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (AccessDeniedException e) {
            throw new InputException(path + " cannot be written: permission is denied.");
        } catch (IOException e) {
            throw new InputException(path + " cannot be written: " + e.getMessage() + ".");
        }
    }
}
