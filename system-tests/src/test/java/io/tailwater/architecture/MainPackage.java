package io.tailwater.architecture;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One package of a module's main sources, with its compiled classes.
 *
 * @param module the module's folder name
 * @param name the whole name, such as {@code io.tailwater.stats}
 * @param classes nested ones included
 */
record MainPackage(String module, String name, Path folder, List<JavaClass> classes) {
    static final Path HOME = Path.of(System.getProperty("tailwater.home"));

    private static final String SOURCES = "src/main/java";
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?(([a-z0-9_.]+)\\.[A-Z][\\w.]*);");

    /** A mention of a type in the named package, and where it stands. */
    record Use(String packageName, String where) {}

    /** Every package of every module. A package that a build generates has no sources, and is left out. */
    static List<MainPackage> all() {
        List<Path> modules = find(HOME, 1).stream()
                .filter(module -> Files.isDirectory(module.resolve(SOURCES)))
                .toList();
        // No rule looks inside a library's classes, and reading them is slow.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        Map<String, List<JavaClass>> compiled = new ClassFileImporter()
                        .importPaths(modules.stream()
                                .map(module -> module.resolve("target/classes"))
                                .toList())
                        .stream()
                        .collect(Collectors.groupingBy(JavaClass::getPackageName));
        List<MainPackage> all = new ArrayList<>();
        for (Path module : modules) {
            Path sources = module.resolve(SOURCES);
            for (Path folder : find(sources, Integer.MAX_VALUE)) {
                if (Files.isDirectory(folder) && !typeNames(folder).isEmpty()) {
                    String name = sources.relativize(folder).toString().replace(File.separatorChar, '.');
                    all.add(new MainPackage(
                            module.getFileName().toString(), name, folder, compiled.getOrDefault(name, List.of())));
                }
            }
        }
        return all;
    }

    static boolean isInternal(String packageName) {
        return packageName.startsWith("io.tailwater.") && (packageName + ".").contains(".internal.");
    }

    /** Whether users may compile against it: it can be seen from outside, and its package is not internal. */
    static boolean isPromised(JavaClass type) {
        return !isInternal(type.getPackageName())
                && (type.getModifiers().contains(JavaModifier.PUBLIC)
                        || type.getModifiers().contains(JavaModifier.PROTECTED))
                && type.getEnclosingClass().map(MainPackage::isPromised).orElse(true);
    }

    /** What a "May use" list of the given package calls this one. That of another module goes by the module's name. */
    String nameIn(MainPackage user) {
        return module.equals(user.module) ? name.replaceFirst("^io\\.tailwater\\.", "") : module;
    }

    /** Imports count too, since the bytecode hides the class of a copied constant or of a local variable. */
    List<Use> uses() throws IOException {
        List<Use> uses = new ArrayList<>();
        for (String type : typeNames(folder)) {
            IMPORT.matcher(Files.readString(folder.resolve(type + ".java")))
                    .results()
                    .forEach(line -> uses.add(new Use(line.group(2), name + "." + type + " imports " + line.group(1))));
        }
        classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .forEach(use -> uses.add(new Use(use.getTargetClass().getPackageName(), use.getDescription())));
        return uses;
    }

    Path packageInfo() {
        return folder.resolve("package-info.java");
    }

    /** The whole names of the types that its source files declare. */
    List<String> sourceTypes() {
        return typeNames(folder).stream().map(type -> name + "." + type).toList();
    }

    private static List<String> typeNames(Path folder) {
        return find(folder, 1).stream()
                .map(file -> file.getFileName().toString())
                .filter(file -> file.endsWith(".java") && !file.equals("package-info.java"))
                .map(file -> file.substring(0, file.lastIndexOf('.')))
                .toList();
    }

    private static List<Path> find(Path folder, int depth) {
        try (Stream<Path> paths = Files.walk(folder, depth)) {
            return paths.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
