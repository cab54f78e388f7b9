package io.tailwater.architecture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a package-info says: the package's job, and the packages and modules that it may use. */
record PackageInfo(String job, List<String> mayUse) {
    private static final String NOTHING = "nothing else";
    private static final String ENTRY = "\\{@code ([\\w.-]+)}";
    private static final Pattern FORM = Pattern.compile(
            "/\\*\\* (?<job>\\S.*?) <p>May use: (?<list>%s|%s(, %s)*)\\. \\*/".formatted(NOTHING, ENTRY, ENTRY));

    /** Empty if the file is missing, or its comment is not a job and then a list. */
    static Optional<PackageInfo> read(Path file) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Matcher form = FORM.matcher(Files.readString(file).replaceAll("(\\s*\\R\\s*(\\*(?!/))?)+\\s*", " "));
        if (!form.find()) {
            return Optional.empty();
        }
        List<String> mayUse = Pattern.compile(ENTRY)
                .matcher(form.group("list"))
                .results()
                .map(entry -> entry.group(1))
                .toList();
        return Optional.of(new PackageInfo(form.group("job"), mayUse));
    }

    /** The paragraph that lists these. */
    static String mayUseLine(Collection<String> names) {
        String list = names.stream().map(name -> "{@code " + name + "}").collect(Collectors.joining(", "));
        return "<p>May use: " + (list.isEmpty() ? NOTHING : list) + ".";
    }
}
