package org.entrosol.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Pins what users' programs rely on, against a list in which lines may be added but never removed or changed. */
public final class Surface {
    private Surface() {}

    /** Returns the signatures of the public classes and members in these packages, from the member's own build. */
    public static List<String> signatures(Class<?> member, String... packages) {
        return new ClassFileImporter()
                .importUrl(member.getProtectionDomain().getCodeSource().getLocation()).stream()
                        .filter(type -> List.of(packages).contains(type.getPackageName()))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(Surface::signatures)
                        .map(line -> line.replaceAll("java\\.(lang|util)\\.|^public ", ""))
                        .sorted()
                        .toList();
    }

    public static void assertPinned(Path list, Collection<String> actual) throws IOException {
        List<String> pinned = Files.readAllLines(list);
        assertEquals("", lacking(pinned, actual), "Released, and so promised for good, but gone");
        assertEquals("", lacking(actual, pinned), "New; to support these for good, add them to " + list);
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Arrays.stream(type.getFields()).map(Field::toGenericString),
                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getMethods())
                                .filter(method -> method.getDeclaringClass() == type)
                                .map(Method::toGenericString))
                .flatMap(lines -> lines);
    }

    private static String lacking(Collection<String> wanted, Collection<String> present) {
        return String.join(
                "\n", wanted.stream().filter(line -> !present.contains(line)).toList());
    }
}
