package marker.engine.language;

import java.util.List;
import java.util.Optional;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.protocol.code.Member;

/** What {@code marker init} needs to draft an assignment from a solution. {@code members} are the compiled solution's. */
public interface Drafting {
    /** Checks to try on a member of the solution's holder, the widest inputs first. Nothing if it should have no task. */
    Optional<List<Candidate>> candidatesFor(Definition function, Solution solution, List<Member> members);

    /** The solution's file with nothing left of the answers. */
    String templateOf(Solution solution, List<Member> members);

    /** The rules that a course in this language most often wants. */
    List<String> usualRules();
}
