package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import marker.engine.language.Languages;
import marker.engine.language.LibraryFiles;
import marker.engine.language.LibraryFiles.Proposal;
import marker.engine.testing.Schemes;
import marker.jvm.builds.BuildFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildFilesTest {
    private static final String POM = """
            <?xml version="1.0" encoding="UTF-8"?>
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <parent><artifactId>course</artifactId></parent>
              <properties><one.version>1.1</one.version></properties>
              <dependencies>
                <dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.12</version></dependency>
                <!-- <dependency><groupId>a</groupId><artifactId>gone</artifactId><version>1</version></dependency> -->
                <dependency>
                  <groupId>a</groupId><artifactId>one</artifactId><version>${one.version}</version>
                  <exclusions><exclusion><groupId>x</groupId><artifactId>y</artifactId></exclusion></exclusions>
                </dependency>
                <dependency><groupId>a</groupId><artifactId>two</artifactId></dependency>
                <dependency><groupId>b</groupId><artifactId>three</artifactId></dependency>
                <dependency><groupId>a</groupId><artifactId>any</artifactId><version>[1,2)</version></dependency>
                <dependency><groupId>a</groupId><artifactId>own</artifactId><systemPath>${project.basedir}/ext/own.jar</systemPath></dependency>
              </dependencies>
              <build><plugins><plugin><dependencies>
                <dependency><groupId>a</groupId><artifactId>tool</artifactId><version>1</version></dependency>
              </dependencies></plugin></plugins></build>
            </project>
            """;
    private static final String PARENT = """
            <project><artifactId>course</artifactId><dependencyManagement><dependencies>
              <dependency><groupId>a</groupId><artifactId>two</artifactId><version>2.2</version></dependency>
              <dependency><groupId>b</groupId><artifactId>bom</artifactId><version>3.3</version><scope>import</scope></dependency>
            </dependencies></dependencyManagement></project>
            """;

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF", "\n"})
    void aPomHasPropertiesParentsAndManagedVersions(String start) {
        Proposal proposal = BuildFiles.librariesIn(Schemes.folder(
                        "pom.xml", PARENT, "lab/pom.xml", start + POM.replace("\n", "\r\n"), "lab/ext/own.jar", "")
                .resolve("lab"));

        assertThat(proposal.libraries()).containsExactly("a:one:1.1", "a:two:2.2", "b:three:3.3", "ext/own.jar");
        assertThat(proposal.withNoVersion()).containsExactly("a:any");
    }

    @Test
    void aGradleScriptHasManyWaysToNameALibrary() {
        Proposal proposal = BuildFiles.librariesIn(
                Schemes.folder("gradle.properties", "twoVersion = 2.2\r\n", "ext/own.jar", "", "build.gradle", """
                buildscript { dependencies { classpath 'a:tool:1' } }
                repositories { maven { url 'https://example.org/maven' } }
                ext { threeVersion = '3.3' }
                dependencies {
                    implementation 'a:one:1.1', "a:two:$twoVersion" // compile 'a:gone:1'
                    /* api 'a:gone:2' */
                    testCompile group: 'a',
                        name: 'three', version: threeVersion
                    testImplementation platform("b:bom:4.4")
                    testImplementation('b:four') { exclude group: 'x' }
                    testImplementation 'org.junit.jupiter:junit-jupiter:5.10.0'
                    implementation 'a:any:1.+'
                    implementation project(':core')
                    implementation fileTree(dir: 'ext', include: ['*.jar'])
                }
                """));

        assertThat(proposal.libraries()).containsExactly("a:one:1.1", "a:two:2.2", "a:three:3.3", "b:four:4.4", "ext");
        assertThat(proposal.withNoVersion()).containsExactly("a:any");
    }

    @Test
    void aKotlinScriptMayUseAVersionCatalog() {
        Path project = Schemes.folder("app/build.gradle.kts", """
                val fourVersion = "4.4"
                dependencies {
                    implementation(libs.one.core)
                    testImplementation(libs.bundles.rest)
                    implementation("a:four:${fourVersion}")
                }
                """, "gradle/libs.versions.toml", """
                [versions]
                one = "1.1"
                [libraries]
                one-core = { module = "a:one", version.ref = "one" }
                two = { group = "a", name = "two", version = "2.2" }
                three = "a:three:3.3"
                unused = "a:unused:1"
                [bundles]
                rest = [
                  "two", "three",
                ]
                """);

        assertThat(BuildFiles.librariesIn(project).libraries())
                .containsExactly("a:one:1.1", "a:two:2.2", "a:three:3.3", "a:four:4.4");
    }

    @Test
    void sbtChoosesABuildForItsScala() {
        assertThat(BuildFiles.librariesIn(Schemes.folder("build.sbt", """
                        val twoVersion = "2.2"
                        addCompilerPlugin("a" %% "tool" % "1")
                        libraryDependencies ++= Seq(
                          "a" %% "one" % "1.1" % Test,
                          // "a" %% "gone" % "1",
                          "com.github.sbt" % "junit-interface" % "0.13.3" % Test,
                          "a" % "two" % twoVersion)
                        """)).libraries())
                .containsExactly("a::one:1.1", "a:two:2.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "not XML", "<!DOCTYPE project [<!ENTITY a 'b'>]><project>&a;</project>"})
    void aDamagedFileProposesNothing(String pom) {
        assertThat(BuildFiles.librariesIn(Schemes.folder("pom.xml", pom)).libraries())
                .isEmpty();
    }

    @Test
    void theAdviceIsAWholeLineWithWhatTheSchemeLacks() {
        Path project = Schemes.folder("pom.xml", POM);
        LibraryFiles files =
                Languages.parse("java 17").with("a:two:2.0").libraryFiles().orElseThrow();

        assertThat(files.adviceOn("package a does not exist", project).orElseThrow())
                .contains("libraries: [a:two:2.0, a:one:1.1, b:three:VERSION, a:any:VERSION]");
        assertThat(files.adviceOn("incompatible types", project)).isEmpty();
    }
}
