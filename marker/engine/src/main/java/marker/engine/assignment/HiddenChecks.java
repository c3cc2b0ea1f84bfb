package marker.engine.assignment;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import marker.common.BadInputException;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;

/** The checks that a scheme for feedback lacks, for cutting out what only they use. */
public final class HiddenChecks {
    private HiddenChecks() {}

    /** For each part, as the scheme's file has them now. A suite's hidden tests are not among them. */
    public static List<List<Check>> of(Assignment feedback) {
        if (feedback.parts().stream().allMatch(Part.OfTests.class::isInstance)) {
            return feedback.parts().stream().map(part -> List.<Check>of()).toList();
        }
        YamlMap yaml = YamlValue.read(feedback.file()).map(AssignmentReader.KEYS);
        // The fixtures may have come from another folder, so they are not read again.
        Fixtures fixtures = new Fixtures(
                feedback.fixtures(),
                yaml.entries("datasets").keySet().stream().collect(toMap(name -> name, name -> true)));
        PartReader reader = new PartReader(feedback.file(), yaml, fixtures, null);
        List<Part> parts = reader.parts(yaml.items("parts"));
        if (parts.size() != feedback.parts().size()) {
            throw new BadInputException(
                    feedback.file() + " changed while it was being read. Finish the edit, then try again.");
        }
        return parts.stream()
                .map(part -> part.checks().stream().filter(Check::hidden).toList())
                .toList();
    }
}
