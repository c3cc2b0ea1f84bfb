@import java.util.List
@import marker.course.html.RowNumbers
@import marker.course.text.Wording
@import marker.course.insight.SharedWrongAnswer
@import marker.course.student.Names
@import marker.course.summary.Summary
@import marker.course.summary.TaskMark
@import marker.course.text.VisibleText
@param Summary summary
@param Names names
@param RowNumbers places
<h2 id="answers">Wrong answers that students share</h2>
!{boolean any = false;}
@for(TaskMark task : summary.tasks())
  !{List<SharedWrongAnswer> behaviours = SharedWrongAnswer.commonest(summary, task);}
  @if(!behaviours.isEmpty())
    <details class="card answers" data-label="Task ${VisibleText.oneLine(task.id())}">
      <summary><span class="task-id">${VisibleText.oneLine(task.id())}</span> <b>${VisibleText.oneLine(task.title())}</b> <span class="muted">· ${behaviours.get(0).students().size()} students ${behaviours.get(0).verb()}${behaviours.size() > 1 ? ", and " + Wording.count(behaviours.size() - 1, "smaller group") : ""}</span></summary>
      @for(SharedWrongAnswer behaviour : behaviours)
        <article class="behaviour">
          <p><b>${behaviour.students().size()} students</b> ${behaviour.verb()}</p>
          @template.example(behaviour, "They give")
          @template.who(behaviour.students(), task.id(), names, places, "Task " + task.id() + ": " + behaviour.verb())
        </article>
      @endfor
    </details>
    !{any = true;}
  @endif
@endfor
@if(!any)
  <p class="muted">No two students fail a check in the same way.</p>
@endif
