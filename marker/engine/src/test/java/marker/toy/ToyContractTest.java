package marker.toy;

import java.util.List;
import marker.engine.testing.Coursework;
import marker.engine.testing.LanguageContract;

/** The toy language keeps the same contract as the real ones, and the engine has no file that knows of it. */
class ToyContractTest extends LanguageContract {
    ToyContractTest() {
        super(new Coursework(
                "work.toy",
                List.of(
                        "assignment.yaml",
                        Coursework.TOP.replace("3s", "1s") + "language: toy 1\nparts:\n  - file: work.toy\n"
                                + Coursework.TASKS_OF_CHECKS),
                "twice(n) = 2 * n\n%s\nnext(n) = n + 1\ndive() = 1 + dive()\n",
                "square(n) = %s",
                Coursework.EVERY_FAULT));
    }
}
