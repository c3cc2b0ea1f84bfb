package marker.languages.suites;

import static org.assertj.core.api.Assertions.assertThat;

import marker.engine.language.Languages;
import marker.jvm.suites.JvmTestFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JvmTestFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            true  | java 17 | import org.junit.jupiter.api.*; class CartTest { @Test void adds() {} }
            true  | java 17 | class CartTest { @DisplayName("6 / 2 * 3") @Test void adds() {} }
            true  | java 17 | class CartTest { /** Adds. */ @org.junit.Test public void adds() {} }
            true  | java 17 | class CartTest {~@Disabled~@Test void later() {}~@Test void adds() {} }
            true  | java 17 | /* Was once an abstract class CartTest. */ class CartTest extends Base {}
            true  | java 17 | @DisabledOnOs(OS.WINDOWS) class CartTest { @Test void adds() {} }
            false | java 17 | class CartTest { /*~@Test void adds() {}~*/ }
            false | java 17 | class CartTest { String sample = "@Test void adds() {}"; } // extends nothing
            false | java 17 | @RunWith(Suite.class) @Ignore public class CartTest { @Test public void adds() {} }
            false | java 17 | abstract public class CartTest { @Test void adds() {} }
            true  | scala 3.7.4 | class CartTest:~  @Ignore @Test def later(): Unit = ()~  @Test def adds(): Unit = ()
            true  | scala 3.7.4 | class CartTest extends munit.FunSuite
            false | scala 3.7.4 | @Ignore class CartTest extends AnyFunSuite
            false | scala 3.7.4 | trait CartTest extends munit.FunSuite
            """)
    void onlyTheCodeDecides(boolean expected, String language, String lines) {
        assertThat(new JvmTestFiles()
                        .looksLikeATest(Languages.parse(language).source("CartTest.code", lines.replace('~', '\n'))))
                .isEqualTo(expected);
    }
}
