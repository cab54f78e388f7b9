package io.tailwater.cli;

/**
 * Adds the vector API to this running process. Naming it on the command line instead would print a warning about
 * incubator modules before every command, which Java has no way to turn off.
 */
final class VectorModule {
    private VectorModule() {}

    /** False if this runtime will not, in which case projections use plain loops and give the same digits. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
