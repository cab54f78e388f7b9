package io.tailwater.system;

import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The routes of all pages, read from the gateway's own classes so that a new one cannot be left out of a test. */
final class PageRoutes {
    private static final Pattern CHOICE = Pattern.compile("\\{\\w+: ([^}]+)}");

    private PageRoutes() {}

    /** Each as its method, a space and its template, such as {@code GET /runs/{id}}. */
    static List<String> all() throws Exception {
        Path classes = Launcher.HOME.resolve("gateway/target/classes");
        List<URL> path = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (Path jar : files(Launcher.HOME.resolve("gateway/target/quarkus-app/lib"), ".jar")) {
            path.add(jar.toUri().toURL());
        }
        List<String> routes = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (Path file : files(classes.resolve("io/tailwater/gateway/web"), ".class")) {
                Class<?> type = loader.loadClass(classes.relativize(file)
                        .toString()
                        .replace(".class", "")
                        .replace(File.separatorChar, '.'));
                for (Method method : type.getDeclaredMethods()) {
                    String template = (pathOf(type) + "/" + pathOf(method))
                            .replaceAll("/+", "/")
                            .replaceFirst("(?<=.)/$", "");
                    Stream.of(method.getAnnotations())
                            .map(annotation -> annotation.annotationType().getSimpleName())
                            .filter(name -> name.matches("GET|POST|PUT|PATCH|DELETE"))
                            .forEach(verb -> choices(template).forEach(each -> routes.add(verb + " " + each)));
                }
            }
        }
        return routes;
    }

    private static Stream<String> choices(String template) {
        Matcher choice = CHOICE.matcher(template);
        return choice.find()
                ? Stream.of(choice.group(1).split("\\|")).map(word -> template.replace(choice.group(), word))
                : Stream.of(template);
    }

    private static String pathOf(AnnotatedElement element) throws ReflectiveOperationException {
        for (Annotation annotation : element.getAnnotations()) {
            if (annotation.annotationType().getName().equals("jakarta.ws.rs.Path")) {
                return (String) annotation.annotationType().getMethod("value").invoke(annotation);
            }
        }
        return "";
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
