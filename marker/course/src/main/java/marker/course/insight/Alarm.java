package marker.course.insight;

import marker.course.summary.TaskMark;
import marker.course.text.VisibleText;
import marker.engine.result.Outcome;

/**
 * A sign that the scheme, and not the students, may be wrong.
 *
 * @param behaviour what they do; where they do not agree, what one of them does
 * @param agree whether they all do the same, or only fail the same check
 * @param against how many strong students are against the reference
 * @param strong how many students do well on the other tasks
 */
public record Alarm(TaskMark task, SharedWrongAnswer behaviour, boolean agree, int against, int strong) {
    public String headline() {
        return against + " of the " + strong + " students who do well on the other tasks "
                + (agree ? behaviour.verb() : "fail the same check, in different ways");
    }

    public String advice() {
        if (!agree && behaviour.outcome() == Outcome.WRONG_ANSWER) {
            return "The check may require something that the brief does not specify, such as an order or the"
                    + " last digits.";
        }
        return switch (behaviour.outcome()) {
            case WRONG_ANSWER -> "Compare their answer with the brief: the reference solution may be wrong.";
            case TIMED_OUT, OUT_OF_MEMORY, STACK_OVERFLOW ->
                "The limit may be lower than students expect from the brief.";
            case NOT_CALLABLE -> "The check may not match the name or the parameters in the template.";
            default -> "The brief may not say what should happen for this input.";
        };
    }

    /** For a terminal. */
    public String sentence() {
        return VisibleText.oneLine("Check the scheme for task " + task.id() + " (" + task.title() + "): " + headline()
                + ", on `" + behaviour.example().call() + "`. " + advice());
    }
}
