package marker.course.distribute;

/** Why one student or one repository cannot be dealt with. The others can. The message says what to do. */
public final class Refused extends Exception {

    private static final long serialVersionUID = 1L;

    Refused(String message) {
        super(message);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
