package io.tailwater.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules for the packages of every module, read from their sources and compiled classes. */
class PackagesArchitectureTest {
    private static final int MOST_UNPROMISED_FILES = 20;
    private static final List<MainPackage> PACKAGES = MainPackage.all();
    private static final Map<String, MainPackage> BY_NAME = new HashMap<>();

    /** Without this, a module that was not compiled would pass the rules on bytecode. */
    @BeforeAll
    static void everySourceIsCompiledAndEveryPackageIsInOneModule() {
        assertThat(PACKAGES).isNotEmpty();
        List<String> faults = new ArrayList<>();
        for (MainPackage own : PACKAGES) {
            MainPackage twin = BY_NAME.put(own.name(), own);
            if (twin != null) {
                faults.add("%s is in both %s and %s. Rename one.".formatted(own.name(), twin.module(), own.module()));
            }
            if (!own.classes().stream().map(JavaClass::getName).toList().containsAll(own.sourceTypes())) {
                faults.add("%s is not compiled. Add -am to the command, and list %s in system-tests/pom.xml."
                        .formatted(own.name(), own.module()));
            }
        }
        assertNone(faults);
    }

    @Test
    void everyPackageSaysItsJobAndWhatItMayUse() throws IOException {
        List<String> faults = new ArrayList<>();
        for (MainPackage own : PACKAGES) {
            if (PackageInfo.read(own.packageInfo()).isEmpty()) {
                faults.add("""
                        %s is missing, or is not in this form. Write:
                        /**
                         * What the package is for, in a sentence or two.
                         *
                         * %s
                         */
                        package %s;""".formatted(
                                shown(own.packageInfo()),
                                PackageInfo.mayUseLine(uses(own).keySet()),
                                own.name()));
            }
        }
        assertNone(faults);
    }

    @Test
    void everyPackageUsesAllThatItListsAndNothingElse() throws IOException {
        List<String> faults = new ArrayList<>();
        for (MainPackage own : PACKAGES) {
            Optional<List<String>> listed = PackageInfo.read(own.packageInfo()).map(PackageInfo::mayUse);
            SortedMap<String, String> used = uses(own);
            List<String> differences =
                    listed.map(list -> differences(list, used)).orElse(List.of());
            if (!differences.isEmpty()) {
                faults.add("%s%n  %s%n  If the code is as it should be, write: %s"
                        .formatted(
                                shown(own.packageInfo()),
                                String.join("\n  ", differences),
                                PackageInfo.mayUseLine(used.keySet())));
            }
        }
        assertNone(faults);
    }

    @Test
    void noModuleUsesAnInternalPackageOfAnother() throws IOException {
        List<String> faults = new ArrayList<>();
        for (MainPackage own : PACKAGES) {
            for (MainPackage.Use use : own.uses()) {
                String module = BY_NAME.getOrDefault(use.packageName(), own).module();
                if (!module.equals(own.module()) && MainPackage.isInternal(use.packageName())) {
                    faults.add("%s. That is internal to %s: go through one of its promised types."
                            .formatted(use.where(), module));
                }
            }
        }
        assertNone(faults);
    }

    @Test
    void noPromisedSignatureMentionsAnInternalType() {
        List<String> faults = new ArrayList<>();
        for (MainPackage own : PACKAGES) {
            for (JavaClass type : own.classes()) {
                if (MainPackage.isPromised(type)) {
                    faults.addAll(leaks(type.getName(), declaration(type)));
                    type.getAllMembers().stream()
                            .filter(PackagesArchitectureTest::isVisible)
                            .forEach(member -> faults.addAll(leaks(member.getFullName(), signature(member))));
                }
            }
        }
        assertNone(faults);
    }

    @Test
    void noFolderHoldsMoreThanTwentyUnpromisedFiles() {
        List<String> faults = new ArrayList<>();
        for (MainPackage own : PACKAGES) {
            List<String> sources = own.sourceTypes();
            long files = own.classes().stream()
                    .filter(type -> sources.contains(type.getName()) && !MainPackage.isPromised(type))
                    .count();
            if (files > MOST_UNPROMISED_FILES) {
                faults.add("%s holds %d unpromised files, and may hold %d. Move a subject to an internal package."
                        .formatted(shown(own.folder()), files, MOST_UNPROMISED_FILES));
            }
        }
        assertNone(faults);
    }

    private static List<String> differences(List<String> listed, SortedMap<String, String> used) {
        return Stream.concat(
                        used.keySet().stream()
                                .filter(name -> !listed.contains(name))
                                .map(name -> "does not list " + name + ", but " + used.get(name)),
                        listed.stream()
                                .filter(name -> !used.containsKey(name))
                                .map(name -> "lists " + name + ", which it does not use by that name"))
                .toList();
    }

    /** What a package's list should hold, each with one use as an example. */
    private static SortedMap<String, String> uses(MainPackage own) throws IOException {
        SortedMap<String, String> uses = new TreeMap<>();
        for (MainPackage.Use use : own.uses()) {
            MainPackage target = BY_NAME.get(use.packageName());
            if (target != null && !target.name().equals(own.name())) {
                uses.putIfAbsent(target.nameIn(own), use.where());
            }
        }
        return uses;
    }

    private static boolean isVisible(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static Stream<JavaClass> declaration(JavaClass type) {
        return Stream.of(
                        type.getSuperclass().stream().toList(),
                        type.getInterfaces(),
                        type.getAllRawSuperclasses(),
                        type.getAllRawInterfaces(),
                        type.getTypeParameters())
                .<JavaType>flatMap(types -> types.stream())
                .flatMap(mentioned -> mentioned.getAllInvolvedRawTypes().stream());
    }

    private static Stream<JavaClass> signature(JavaMember member) {
        List<JavaClass> thrown = member instanceof JavaCodeUnit code ? code.getExceptionTypes() : List.of();
        return Stream.concat(member.getAllInvolvedRawTypes().stream(), thrown.stream());
    }

    private static List<String> leaks(String promised, Stream<JavaClass> mentioned) {
        return mentioned
                .filter(type -> MainPackage.isInternal(type.getPackageName()))
                .map(type -> "%s is promised, but mentions %s. Hide the first, or give it a promised type instead."
                        .formatted(promised, type.getName()))
                .toList();
    }

    private static Path shown(Path path) {
        return MainPackage.HOME.relativize(path);
    }

    private static void assertNone(List<String> faults) {
        assertThat(faults)
                .withFailMessage(() ->
                        "\n" + String.join("\n", faults.stream().distinct().toList()))
                .isEmpty();
    }
}
