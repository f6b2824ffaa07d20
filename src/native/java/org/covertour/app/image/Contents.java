package org.covertour.app.image;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graalvm.nativeimage.hosted.Feature.FeatureAccess;

/** The classes and resources in the application's jars. */
final class Contents {
    private final TreeSet<String> files = new TreeSet<>();
    private final ClassLoader loader;

    Contents(FeatureAccess access) {
        this.loader = access.getApplicationClassLoader();
        for (Path path : access.getApplicationClassPath().stream()
                .filter(Files::isRegularFile)
                .toList()) {
            try (ZipFile jar = new ZipFile(path.toFile())) {
                jar.stream()
                        .filter(entry -> !entry.isDirectory())
                        .map(ZipEntry::getName)
                        .forEach(files::add);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The files whose names begin so, classes apart. */
    List<String> resources(String prefix) {
        return under(prefix).filter(name -> !name.endsWith(".class")).toList();
    }

    /** The classes whose names begin so, less those that need a library which is absent. */
    List<Class<?>> classes(String prefix) {
        List<Class<?>> found = load(under(prefix.replace('.', '/'))
                .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                .map(name ->
                        name.substring(0, name.length() - ".class".length()).replace('/', '.')));
        if (found.isEmpty()) {
            throw new IllegalStateException("No class's name begins with " + prefix);
        }
        return found;
    }

    List<Class<?>> providers(String service) {
        List<String> names = new ArrayList<>();
        try {
            for (var list : Collections.list(loader.getResources("META-INF/services/" + service))) {
                try (InputStream in = list.openStream()) {
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .forEach(names::add);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return load(names.stream());
    }

    private Stream<String> under(String prefix) {
        return files.subSet(prefix, prefix + Character.MAX_VALUE).stream();
    }

    private List<Class<?>> load(Stream<String> names) {
        List<Class<?>> classes = new ArrayList<>();
        names.forEach(name -> {
            try {
                classes.add(Class.forName(name, false, loader));
            } catch (ClassNotFoundException | LinkageError needsAnAbsentLibrary) {
                // The JVM could not use it either.
            }
        });
        return classes;
    }
}
