package marker.engine.init;

import java.util.List;
import marker.engine.language.Calls;
import marker.engine.language.DraftCode;
import marker.engine.language.Drafting;
import marker.engine.language.Language;
import marker.engine.language.Routine;
import marker.engine.language.TypeName;
import marker.engine.syntax.Solution;
import marker.protocol.code.Member;

/** What is known of the solution from which checks are drafted. */
record Subject(
        List<Routine> routines,
        Classes classes,
        StateUse state,
        ComparedConstants constants,
        DraftCode code,
        Drafting drafting,
        Calls calls) {
    static Subject of(Solution solution, List<Member> members, Language language) {
        Drafting drafting = language.drafting().orElseThrow();
        List<Routine> routines = drafting.routinesOf(solution, members);
        Classes classes = new Classes(solution, routines, drafting);
        return new Subject(
                routines,
                classes,
                new StateUse(classes, drafting),
                new ComparedConstants(solution),
                drafting.codeFor(solution),
                drafting,
                language.calls().orElseThrow());
    }

    /** A library's type is taken to be data. A trial shows if it is not. */
    boolean isData(TypeName type) {
        return type.names().flatMap(name -> classes.named(name).stream()).allMatch(code::isData);
    }
}
