package marker.engine.verify;

import java.util.List;

/** What {@link Verifier} found, in the order in which it looked. */
public record Verification(List<Finding> findings, List<MutationScore> scores) {

    public enum Level {
        OK,
        WARNING,
        FAULT,
        /** A fault too, but one that the scheme can excuse by asking for less. */
        TOO_FEW_CAUGHT
    }

    public record Finding(Level level, String message) {}

    public List<Finding> faults() {
        return findings.stream()
                .filter(finding -> finding.level() != Level.OK && finding.level() != Level.WARNING)
                .toList();
    }
}
