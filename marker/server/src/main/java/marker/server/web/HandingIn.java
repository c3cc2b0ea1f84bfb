package marker.server.web;

import marker.course.coursefile.Enrolment;
import marker.course.text.Wording;
import org.apache.commons.lang3.StringUtils;

/** How an assignment's work comes in, and the words for it on a student's pages. */
public enum HandingIn {
    PUSHES("push", "pushed", "Commit"),
    UPLOADS("upload", "uploaded", "Upload"),
    ELSEWHERE("submission", "handed in", "Submission");

    private final String noun;
    private final String past;
    private final String item;

    HandingIn(String noun, String past, String item) {
        this.noun = noun;
        this.past = past;
        this.item = item;
    }

    static HandingIn of(Enrolment enrolment) {
        if (enrolment.usesGit()) {
            return PUSHES;
        }
        return enrolment.uploads() == null ? ELSEWHERE : UPLOADS;
    }

    public String noun() {
        return noun;
    }

    public String past() {
        return past;
    }

    public String timeHeading() {
        return StringUtils.capitalize(past);
    }

    /** What has an id, at the start of a sentence. */
    public String item() {
        return item;
    }

    /** Such as "Commit 3f2a9c01be". */
    public String name(String commit) {
        return item + " " + Wording.shortCommit(commit);
    }
}
