package io.tailwater.system;

import io.tailwater.Product;
import java.nio.file.Path;

/** The archive that the build makes, unpacked as a user would. */
final class Archive {
    private Archive() {}

    /** Unpacks it into a folder with an awkward name, and gives its top. */
    static Path unpackIn(Path folder) throws Exception {
        String name = "tailwater-" + Product.version();
        Path place = folder.resolve("Ana's river tools");
        Program.named("unzip").output("-q", Launcher.HOME.resolve("distribution/target/" + name + ".zip"), "-d", place);
        return place.resolve(name);
    }
}
