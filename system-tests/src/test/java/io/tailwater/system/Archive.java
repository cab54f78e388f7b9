package io.tailwater.system;

import io.tailwater.Product;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The archive that the build makes, unpacked once, away from the checkout and into a folder with an awkward name. */
final class Archive {
    private static final String NAME = "tailwater-" + Product.version();
    private static Path home;

    private Archive() {}

    static synchronized Path home() throws IOException {
        if (home == null) {
            Path folder = Files.createTempDirectory("archive");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> org.assertj.core.util.Files.delete(folder.toFile())));
            home = unpack(folder.resolve("Ana's river tools"));
        }
        return home;
    }

    private static Path unpack(Path place) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(
                        Launcher.HOME.resolve("distribution/target/" + NAME + ".zip"),
                        Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(NAME))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = place.resolve(entry.toString());
                Files.createDirectories(file.getParent());
                Files.setPosixFilePermissions(Files.copy(entry, file), Files.getPosixFilePermissions(entry));
            }
        }
        return place.resolve(NAME);
    }
}
