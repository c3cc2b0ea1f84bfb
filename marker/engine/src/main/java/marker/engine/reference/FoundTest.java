package marker.engine.reference;

import marker.engine.assignment.TestSelector;
import marker.engine.language.StatedMarks;
import marker.engine.language.Suites;
import marker.engine.syntax.Definition;
import marker.protocol.wire.TestEvent;

/** A test that ran with the reference, with how it ended. */
record FoundTest(
        TestEvent.Started test,
        TestEvent ending,
        Definition topLevel,
        Suites.Description description,
        StatedMarks stated) {
    boolean isSelectedBy(TestSelector selector) {
        return description.classNames().stream()
                .anyMatch(name -> selector.selects(topLevel.source().path(), name, test.method(), test.ownTags()));
    }

    String name() {
        return description.name();
    }

    Suites.Site site() {
        return description.site();
    }

    boolean isGathered() {
        return description.isGathered();
    }
}
