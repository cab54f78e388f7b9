package io.tailwater.local;

import io.tailwater.InputException;
import io.tailwater.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A stopped installation as one zip file: its database, the messages that are still queued, and its secrets. */
public final class Backup {
    private static final String COMMENT = "A backup of Tailwater, format 1";
    private static final List<String> KEPT = List.of("postgresql", Broker.NAME, "secrets");

    private Backup() {}

    /** Writes a new file, which only its owner can read. The database and Kafka must agree, so the platform must be stopped. */
    public static void write(Path folder, Path file) throws IOException {
        if (!Files.exists(folder.resolve("postgresql/PG_VERSION"))) {
            throw new InputException(folder + " holds no installation. Name its folder with --data.");
        }
        Path parent = file.toAbsolutePath().getParent();
        if (Files.exists(file) || parent == null || !Files.isDirectory(parent)) {
            throw new InputException(
                    file + (Files.exists(file) ? " exists already." : " is in a folder that does not exist.")
                            + " Choose another name.");
        }
        DataFolder data = DataFolder.open(folder);
        FileChannel lock = data.lock();
        try (lock) {
            if (Postgres.running(data).isPresent() || !JavaPart.orphans(data).isEmpty()) {
                throw new InputException("Parts of an earlier start still use " + folder
                        + ". Run `tailwater up`, and stop it with Ctrl-C.");
            }
            List<Path> paths = new ArrayList<>();
            for (String name : KEPT) {
                try (Stream<Path> inside = Files.walk(data.folder(name))) {
                    inside.forEach(paths::add);
                }
            }
            Path draft = Files.createTempFile(parent, ".backup", ".draft");
            try {
                pack(data.root(), paths, draft);
                Files.move(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** Makes an installation in a folder that is absent or empty. A file that is damaged leaves the folder empty. */
    public static void restore(Path file, Path folder) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + " does not exist, or is not a file.");
        }
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new InputException(
                    folder + " is not empty, and a restore overwrites nothing. Give --data a new or empty folder.");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (!COMMENT.equals(zip.getComment())) {
                throw new ZipException("it is another kind of zip file");
            }
            Path root = Files.createDirectories(folder).toRealPath();
            DataFolder.makePrivate(root);
            try {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    unpack(zip, entry, root);
                }
            } catch (IOException | RuntimeException e) {
                DataFolder.empty(root);
                throw e;
            }
            // Last, so that `up` refuses a restore that was cut short.
            DataFolder.mark(root);
        } catch (ZipException | java.io.EOFException e) {
            throw new InputException(
                    file + " is damaged, or was not made by `tailwater backup`: " + e.getMessage() + ".");
        }
    }

    private static void pack(Path root, List<Path> paths, Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new java.io.BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setComment(COMMENT);
            zip.setLevel(java.util.zip.Deflater.BEST_SPEED);
            for (Path path : paths) {
                boolean isFolder = Files.isDirectory(path);
                zip.putNextEntry(new ZipEntry(
                        root.relativize(path).toString().replace(File.separatorChar, '/') + (isFolder ? "/" : "")));
                if (!isFolder) {
                    Files.copy(path, zip);
                }
            }
        }
        try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    private static void unpack(ZipFile zip, ZipEntry entry, Path root) throws IOException {
        Path path = root.resolve(entry.getName()).normalize();
        if (KEPT.stream().noneMatch(name -> path.startsWith(root.resolve(name)))) {
            throw new ZipException("it holds " + Wording.quote(entry.getName()));
        }
        if (entry.isDirectory()) {
            // PostgreSQL refuses a folder that others can read.
            DataFolder.makePrivate(Files.createDirectories(path));
            return;
        }
        try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Files.copy(content, path);
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + entry.getName() + " is wrong");
            }
        }
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
