package marker.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.Graphs;
import marker.engine.language.Languages;
import marker.engine.language.Symbol;
import marker.engine.reference.MarkingCode;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/templates/") && !location.contains("-tests.jar"))
            .importPackages("marker");
    private static final String[] LANGUAGES = {"marker.scala..", "marker.java..", "marker.python..", "marker.program.."
    };
    private static final String[] JVM_BASE = {"marker.jvm..", "marker.probe..", "marker.compiler.."};

    @Test
    void everyModuleIsLookedAt() {
        assertThat(CLASSES.stream().map(ArchitectureTest::moduleOf).distinct())
                .containsOnly(
                        "common",
                        "sandbox",
                        "protocol",
                        "engine",
                        "probe",
                        "compiler",
                        "jvm",
                        "scala",
                        "java",
                        "python",
                        "program",
                        "languages",
                        "course",
                        "server",
                        "broker",
                        "app");
    }

    /** Otherwise an upgrade of the forgotten module would leave stale keys and results, or mix workers of two builds. */
    @Test
    void fingerprintsCoverTheEngineTheLanguagesAndAllThatTheyUse() {
        List<String> starts = Stream.concat(
                        Stream.of("engine"),
                        Languages.all().map(language -> moduleOf(CLASSES.get(language.getClass()))))
                .toList();
        Set<String> used = Graphs.reachable(
                starts,
                module -> CLASSES.stream()
                        .filter(type -> moduleOf(type).equals(module))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(Dependency::getTargetClass)
                        .filter(type -> type.getPackageName().startsWith("marker."))
                        .map(ArchitectureTest::moduleOf)
                        .toList());

        assertThat(MarkingCode.MODULES).map(type -> moduleOf(CLASSES.get(type))).containsAll(used);
        assertThat(CLASSES.get("marker.broker.Queues").getFieldAccessesFromSelf())
                .anyMatch(access -> access.getTargetOwner().isEquivalentTo(MarkingCode.class));
    }

    @Test
    void nothingButALanguageDependsOnALanguageOrOnTheJvmBase() {
        noClasses()
                .that()
                .resideOutsideOfPackages(LANGUAGES)
                .and()
                .resideOutsideOfPackages(JVM_BASE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(JVM_BASE)
                .check(CLASSES);
        for (String language : LANGUAGES) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(language)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(language)
                    .check(CLASSES);
        }
    }

    @Test
    void aLanguageSeesOnlyTheEnginesApi() {
        noClasses()
                .that()
                .resideInAnyPackage(LANGUAGES)
                .or()
                .resideInAnyPackage(JVM_BASE)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("marker.engine..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "marker.engine.language",
                                "marker.engine.syntax",
                                "marker.engine.key",
                                "marker.engine.result")))
                .check(CLASSES);
    }

    /** Two tables list what students hand in, in dozens of languages, whether or not the marker has them. */
    @Test
    void theEnginesCodeNamesNoLanguage() throws IOException {
        Pattern name = Pattern.compile("(?i:scala(?!r)|jvm|pytest)|Java(?![a-z])|\\.java\\b");
        try (Stream<Path> paths = Files.walk(Cli.ROOT.resolve("marker/engine/src/main"))) {
            List<Path> files = paths.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith("FileKinds.java") && !file.endsWith("Submission.java"))
                    .toList();
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", ""))
                            .as(file.toString())
                            .doesNotContainPattern(name));
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("marker.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void whatRunsBesideStudentCodeNeedsOnlyTheJdkAndACoursesJUnit() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAnyPackage("marker.protocol..", "marker.probe..", "marker.compiler..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..",
                        "javax.tools..",
                        "javax.lang..",
                        "com.sun.source..",
                        "org.junit..",
                        "org.opentest4j..",
                        "org.jspecify..",
                        "marker.protocol..",
                        "marker.probe..",
                        "marker.compiler..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("marker.probe..")
                .and()
                .resideOutsideOfPackage("marker.probe.junit")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.junit..")
                .check(CLASSES);
    }

    @Test
    void theSandboxKnowsNoLanguageAndNoMarking() {
        noClasses()
                .that()
                .resideInAPackage("marker.sandbox..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("marker..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages("marker.sandbox..", "marker.common..")))
                .orShould()
                .callMethod(Runtime.class, "version")
                .check(CLASSES);
    }

    @Test
    void onlyTheSandboxKnowsOfContainers() {
        noClasses()
                .that()
                .resideOutsideOfPackage("marker.sandbox..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.testcontainers..", "com.github.dockerjava..")
                .check(CLASSES);
    }

    @Test
    void theEngineKnowsNoRepositoryDatabaseOrOutputFormat() {
        noClasses()
                .that()
                .resideInAPackage("marker.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.jgit..",
                        "java.sql..",
                        "java.net.http..",
                        "com.fasterxml..",
                        "gg.jte..",
                        "picocli..")
                .check(CLASSES);
    }

    @Test
    void theCourseSeesOnlyTheEnginesFrontDoor() {
        noClasses()
                .that()
                .resideInAPackage("marker.course..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "marker.engine.*..", "marker.sandbox..", "marker.protocol..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "marker.engine.result", "marker.engine.submission", "marker.engine.tokens"))
                        .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(Symbol.class))))
                .check(CLASSES);
    }

    @Test
    void theHostsProcessesAreStartedByCommonsExec() {
        noClasses()
                .that()
                .resideOutsideOfPackage("marker.probe")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class)
                .check(CLASSES);
    }

    @Test
    void librariesPrintNothing() {
        noClasses()
                .that()
                .resideInAnyPackage("marker.common..", "marker.sandbox..", "marker.engine..", "marker.course..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith("org.jspecify.annotations.NullMarked"));
    }

    private static String moduleOf(JavaClass type) {
        return type.getPackageName().split("\\.")[1];
    }
}
