package org.entrosol.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Loads the KNIME jar as the Java Snippet node does: below a parent, asked first, that holds CDK 1.5.13. */
final class KnimeHost implements AutoCloseable {
    static final Path JAR = Path.of("target", "entrosol-knime.jar");

    private final Path folder;
    private final URLClassLoader parent;
    private final URLClassLoader snippets;
    private int count;

    /** A compiled snippet. Its code reads {@code c_structure} and {@code c_other}, and returns its output. */
    interface Snippet {
        Object run(String structure, Object other) throws ReflectiveOperationException;
    }

    KnimeHost(Path folder) throws IOException {
        this.folder = folder;
        try (Stream<Path> jars = Files.list(Path.of("target", "old-cdk"))) {
            parent = new URLClassLoader(urls(jars.toList()), ClassLoader.getPlatformClassLoader());
        }
        snippets = new URLClassLoader(urls(List.of(folder, JAR)), parent);
    }

    private static URL[] urls(List<Path> paths) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path path : paths) {
            urls.add(path.toUri().toURL());
        }
        return urls.toArray(URL[]::new);
    }

    ClassLoader loader() {
        return snippets;
    }

    /** Compiles at source level 11, against nothing but the jar. */
    Snippet compile(String variables, String code) throws IOException, ReflectiveOperationException {
        String name = "Snippet" + ++count;
        Path source = Files.writeString(folder.resolve(name + ".java"), """
                import org.entrosol.knime.*;

                public class %s {
                    %s

                    public Object snippet(String c_structure, Object c_other) {
                        %s
                    }
                }
                """.formatted(name, variables, code));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exitCode = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "--release", "11", "-cp", JAR.toString(), source.toString());
        assertEquals(0, exitCode, errors::toString);
        Object instance = snippets.loadClass(name).getConstructor().newInstance();
        return (structure, other) -> instance.getClass()
                .getMethod("snippet", String.class, Object.class)
                .invoke(instance, structure, other);
    }

    @Override
    public void close() throws IOException {
        try (parent) {
            snippets.close();
        }
    }
}
