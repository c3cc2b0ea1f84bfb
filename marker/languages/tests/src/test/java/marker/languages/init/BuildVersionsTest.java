package marker.languages.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import marker.engine.testing.Schemes;
import marker.jvm.builds.BuildVersions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildVersionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            pom.xml              | <maven.compiler.source>1.8</maven.compiler.source>                      | 8
            pom.xml              | <!-- <release>11</release> --><source>11</source><release>21</release>  | 21
            pom.xml              | <release>${java.version}</release><java.version>17</java.version>       | 17
            build.gradle         | sourceCompatibility = JavaVersion.VERSION_1_8                           | 8
            build.gradle         | sourceCompatibility '11'                                                | 11
            app/build.gradle.kts | languageVersion.set(JavaLanguageVersion.of(21))                         | 21
            pom.xml              | <source>src/extra</source><version>1.0</version>                        |
            """)
    void findsJavasRelease(String file, String text, Integer release) {
        assertThat(BuildVersions.ofJava(Schemes.folder(file, text))).isEqualTo(Optional.ofNullable(release));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            build.sbt    | ThisBuild / scalaVersion := "2.13.12"                                      | 2.13.12
            build.sbt    | val scalatest = "3.2.19"; val scala3Version = "3.3.1"; scalaVersion := scala3Version | 3.3.1
            build.gradle | implementation 'org.scala-lang:scala3-library_3:3.3.1'                     | 3.3.1
            pom.xml      | <scala.version>2.12.18</scala.version>                                     | 2.12.18
            build.sbt    | name := "plain"                                                            |
            """)
    void findsScalasVersion(String file, String text, String version) {
        assertThat(BuildVersions.ofScala(Schemes.folder(file, text))).isEqualTo(Optional.ofNullable(version));
    }
}
