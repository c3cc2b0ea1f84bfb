package marker.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marker.protocol.wire.Fault;
import org.junit.jupiter.api.Test;

class CrashReportTest {
    @Test
    void anInitialisersErrorIsItsCause() {
        assertThat(CrashReport.in("""
                Number? Exception in thread "main" java.lang.ExceptionInInitializerError
                \tat Main.main(Main.scala:9)
                Caused by: java.util.NoSuchElementException: No line found
                \tat java.base/java.util.Scanner.nextLine(Scanner.java:1651)
                \tat Input$.<clinit>(Main.scala:2)
                """))
                .contains(new CrashReport("NoSuchElementException", "No line found", at("Main.scala", 2)));
    }

    @Test
    void theLastTracebackCounts() {
        assertThat(CrashReport.in("""
                Traceback (most recent call last):
                  File "a.py", line 2, in <module>
                    int("x")
                ValueError: invalid literal

                During handling of the above exception, another exception occurred:

                Traceback (most recent call last):
                  File "a.py", line 4, in <module>
                    print(n)
                NameError: name 'n' is not defined
                """))
                .contains(new CrashReport("NameError", "name 'n' is not defined", at("a.py", 4)));
    }

    @Test
    void anAbortSaysWhy() {
        assertThat(CrashReport.in("list: list.c:12: main: Assertion `n > 0' failed.\nAborted\n"))
                .contains(new CrashReport("a failed assertion", "n > 0", at("list.c", 12)));
        assertThat(CrashReport.in(
                        "terminate called after throwing an instance of 'std::out_of_range'\n  what():  stoi\n"))
                .contains(new CrashReport("std::out_of_range", "stoi", List.of()));
    }

    @Test
    void anErrorThatTheProgramHandledIsNoCrash() {
        assertThat(CrashReport.in("java.io.IOException: closed\n\tat Main.main(Main.java:3)\nError: no file\n"))
                .isEmpty();
        assertThat(CrashReport.signalBehind(1)).isEmpty();
    }

    private static List<Fault.Call> at(String file, int line) {
        return List.of(new Fault.Call("", file, line));
    }
}
