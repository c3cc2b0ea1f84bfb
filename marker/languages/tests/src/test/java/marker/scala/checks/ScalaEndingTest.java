package marker.scala.checks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import marker.engine.syntax.Token;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalaEndingTest {
    /** A tilde stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        f(1)                                     | f(1)
        val s = Stack(); s.pop();                | s.pop()
        { val s = Stack(); s.pop() }             | s.pop()
        {~  val s = Stack()~  s.pop()~}          | s.pop()
        { a; b } + { c }                         | {a;b}+{c}
        val s =~  Stack()~s~.pop()               | s.pop()
        push(1)~a +~b                            | a+b
        push(1)~xs.map { x => f(x); g(x) }       | xs.map{x=>f(x);g(x)}
        push(1)~if a then~  b; c~else d          | ifathenb;celsed
        push(1) // one; two~f(";")               | f(";")
        """)
    void theLastExpressionStartsAfterTheLastStatementOfTheOutermostBlock(String code, String last) {
        assertThat(ScalaEnding.of(code.replace('~', '\n')).stream()
                        .map(Token::text)
                        .collect(joining()))
                .isEqualTo(last);
    }
}
