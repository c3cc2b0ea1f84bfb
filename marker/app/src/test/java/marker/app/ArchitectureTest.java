package marker.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/templates/") && !location.contains("-tests.jar"))
            .importPackages("marker");

    @Test
    void everyModuleIsLookedAt() {
        assertThat(CLASSES.stream().map(ArchitectureTest::moduleOf).distinct())
                .containsOnly("common", "sandbox", "probe", "compiler", "engine", "course", "server", "broker", "app");
    }

    /** Otherwise an upgrade of the forgotten module would leave stale keys and results, or mix workers of two builds. */
    @ParameterizedTest
    @ValueSource(strings = {"marker.engine.reference.AnswerKeys$OwnCode", "marker.broker.Queues"})
    void fingerprintsCoverEveryModuleThatTheEngineUses(String fingerprint) {
        List<String> used = CLASSES.stream()
                .filter(type -> moduleOf(type).equals("engine"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(Dependency::getTargetClass)
                .filter(type -> type.getPackageName().startsWith("marker."))
                .map(ArchitectureTest::moduleOf)
                .distinct()
                .toList();
        assertThat(CLASSES.get(fingerprint).getReferencedClassObjects())
                .map(reference -> moduleOf(reference.getValue()))
                .containsAll(used);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("marker.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void whatRunsBesideStudentCodeNeedsOnlyTheJdkAndACoursesJUnit() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAnyPackage("marker.probe..", "marker.compiler..")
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
                                "marker.engine.*..", "marker.sandbox..", "marker.compiler..", "marker.probe..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "marker.engine.result", "marker.engine.submission", "marker.engine.tokens")))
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
