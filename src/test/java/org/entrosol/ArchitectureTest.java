package org.entrosol;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String API = "org.entrosol";

    /** The packages in the order in which data flows through them. */
    private static final List<String> FLOW = Stream.of(
                    internal("core", "graph", "structure", "read", "standardize", "count", "equation", "ion"),
                    internal("model", "estimate", "calibrate"),
                    Stream.of(API),
                    internal("pipeline", "filter", "write", "papers", "explain", "report", "assay", "cli"),
                    Stream.of(API + ".cdk..", API + ".knime.."))
            .flatMap(packages -> packages)
            .toList();

    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(Entrosol.class.getProtectionDomain().getCodeSource().getLocation());

    private static Stream<String> internal(String... names) {
        return Stream.of(names).map(name -> API + ".internal." + name + "..");
    }

    private static String[] array(Stream<String> packages) {
        return packages.toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsPlaceInTheFlow() {
        classes().should().resideInAnyPackage(array(FLOW.stream())).check(MAIN);
    }

    @Test
    void noPackageUsesALaterOne() {
        for (int stage = 0; stage < FLOW.size() - 1; stage++) {
            noClasses()
                    .that()
                    .resideInAPackage(FLOW.get(stage))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(array(FLOW.stream().skip(stage + 1)))
                    .check(MAIN);
        }
    }

    @Test
    void equationsKnowOnlyNumbersAndCounts() {
        classes()
                .that()
                .resideInAPackage("..internal.equation..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.equation..", "..internal.count..", "java.lang..", "java.util..", "org.jspecify..")
                .check(MAIN);
    }

    @Test
    void chemistryRunsOnOurGraphWithoutTheToolkit() {
        noClasses()
                .that()
                .resideInAnyPackage(array(internal("core", "graph", "standardize", "count", "model", "estimate")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.openscience..")
                .check(MAIN);
    }

    @Test
    void theLibraryNeedsNoOptionalDependency() {
        noClasses()
                .that()
                .resideOutsideOfPackages(array(internal("read", "write", "papers", "cli")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "com.opencsv..", "org.dhatim..")
                .check(MAIN);
    }

    @Test
    void everyPackageIsNullMarked() {
        for (JavaClass type : MAIN) {
            assertTrue(type.getPackage().isAnnotatedWith(NullMarked.class), type.getPackageName());
        }
    }
}
