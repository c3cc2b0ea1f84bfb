package marker.course.download;

/**
 * One student's row of Moodle's grading worksheet, as it was written. What the worksheet does not have is empty.
 *
 * @param identifier such as "Participant 812"
 * @param modified when the submission was last changed, in the time zone and language of whoever downloaded it
 */
record WorksheetRow(
        String identifier,
        String name,
        String email,
        String idNumber,
        String username,
        String group,
        String status,
        String modified) {
    String number() {
        return identifier.replaceFirst("(?s)^\\D*(\\d*).*", "$1");
    }

    boolean hasTime() {
        return modified.chars().anyMatch(Character::isDigit);
    }

    /** As Moodle would name their folder. */
    String downloadId() {
        return (name.isEmpty() ? identifier.replaceAll("\\d", "").strip() : name.replace('_', ' ')) + "_" + number();
    }
}
