package dev.tierlab.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = Product.CLASSES;

    /** A name stands for a package and all below it, or with a dot after it for that package alone. */
    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource(delimiter = '|', textBlock = """
                    api       | org.pf4j
                    plugins   | api org.pf4j
                    engine    | api
                    testkit   | api engine org.junit
                    base      | api
                    tables    | api base tech.tablesaw com.fasterxml org.apache.commons
                    catalogue | api base tables engine.config engine.policy tech.tablesaw org.pf4j
                    workloads | api base tables catalogue. engine.trace tech.tablesaw it.unimi com.github.luben org.apache.commons org.tukaani
                    runs      | api base tables catalogue engine workloads tech.tablesaw
                    core      | api base tables catalogue engine workloads runs tech.tablesaw
                    report    | api base tables core tech.tablesaw com.fasterxml org.apache.pdfbox org.apache.fontbox
                    dsl       | api base tables core report catalogue tech.tablesaw groovy org.codehaus.groovy org.apache.groovy groovyjarjarantlr4 org.pf4j
                    jupyter   | api base tables core report tech.tablesaw org.dflib.jjava org.zeromq com.google.gson
                    cli       | api base tables core report catalogue dsl jupyter testkit tech.tablesaw org.pf4j picocli org.jline jdk.jshell com.github.luben.zstd.util
                    """)
    void aModuleUsesOnlyWhatIsBeneathIt(String module, String allowed) {
        String[] packages = Stream.of((module + " java javax org.jspecify " + allowed).split(" "))
                .map(name -> name.endsWith(".") ? name.substring(0, name.length() - 1) : name + "..")
                .flatMap(name -> Stream.of(name, "dev.tierlab." + name, ""))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("dev.tierlab." + module + "..")
                // It hands the engine's own account of a policy from the catalogue to the test kit.
                .and()
                .doNotHaveSimpleName("PluginCheckCommand")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(packages)
                .check(CODE);
    }

    @Test
    void noPackagesImportEachOtherInACircle() {
        slices().matching("dev.tierlab.(**)").should().beFreeOfCycles().check(CODE);
    }

    /** What comes between the cache and its drives can then be put in at the one seam. */
    @Test
    void aDriveKnowsNothingOfTiersOrPolicies() {
        noClasses()
                .that()
                .resideInAPackage("dev.tierlab.engine.drive")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..engine.memory", "..engine.loop", "..engine.policy", "..api.policy")
                .check(CODE);
    }

    /** Its jars are on the class path of {@code tierlab jupyter} alone. */
    @Test
    void onlyItsOwnCommandUsesTheKernel() {
        noClasses()
                .that()
                .haveNameNotMatching(
                        "dev\\.tierlab\\.(jupyter\\.|cli\\.repl\\.Notebook|cli\\.commands\\.JupyterCommand).*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.tierlab\\.(jupyter\\.|cli\\.repl\\.Notebook).*")
                .check(CODE);
    }

    @Test
    void noClassIsAGrabBag() {
        classes().should().haveNameNotMatching(".*(Utils?|Manager|Helper)").check(CODE);
    }

    @Test
    void onlyTheEntryPointEndsTheProcess() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Main")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(CODE);
    }
}
