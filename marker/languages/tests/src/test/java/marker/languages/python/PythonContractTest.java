package marker.languages.python;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marker.engine.result.Outcome;
import marker.engine.testing.Coursework;
import marker.engine.testing.LanguageContract;

class PythonContractTest extends LanguageContract {
    static final String SOLUTION = """
        import os

        def twice(n):
            return 2 * n

        %s

        def next(n):
            return n + 1

        def spin():
            while True:
                try:
                    while True:
                        pass
                except BaseException:
                    pass

        def quit():
            os._exit(0)

        def hoard():
            return [bytearray(1 << 20) for _ in range(1 << 20)]

        def dive():
            return 1 + dive()
        """;

    PythonContractTest() {
        super(new Coursework(
                "work.py",
                List.of(
                        "assignment.yaml",
                        Coursework.TOP.replace("3s", "1s") + "language: python 3\nparts:\n  - file: work.py\n"
                                + Coursework.TASKS_OF_CHECKS),
                SOLUTION,
                "def square(n):\n    return %s",
                everyFault()));
        PythonSchemes.requirePython();
    }

    static Map<String, Outcome> everyFault() {
        Map<String, Outcome> faults = new HashMap<>(Coursework.EVERY_FAULT);
        faults.put("\"text\"", Outcome.WRONG_ANSWER);
        faults.put("sum(range(1 << 60))", Outcome.TIMED_OUT);
        faults.put("exit()", Outcome.EXITED);
        faults.put("int(input())", Outcome.EXCEPTION);
        faults.put("os.abort()", Outcome.CRASHED);
        faults.put("\"x\" * (17 << 20)", Outcome.VALUE_TOO_LARGE);
        return faults;
    }
}
