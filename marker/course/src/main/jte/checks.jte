@import marker.course.html.MarkLevel
@import marker.course.html.ReportView
@import marker.course.report.Marks
@import marker.course.report.ReportCheck
@import marker.course.report.ReportTask
@import marker.course.summary.Mistake
@import marker.course.text.VisibleText
@import marker.course.text.Wording
@param ReportView view
@for(ReportTask task : view.report().tasks())
  @if(!task.manual())
    <details class="result">
      <summary>@template.badge(MarkLevel.of(task)) <span><span class="task-id">${VisibleText.oneLine(task.id())}</span> ${VisibleText.oneLine(task.title())}</span>
        <span class="task-mark"><b>${task.mark() == null ? "–" : Marks.text(task.mark())}</b> / ${Marks.text(task.outOf())}</span></summary>
      <p class="explanation prose">${task.passedChecks().size()} of ${Wording.count(task.checks().size(), "check")} passed. @if(task.explanation() != null)@template.prose(task.explanation())@endif</p>
      @for(ReportCheck check : Mistake.failuresOf(task).stream().limit(5).toList())
        @template.check(view, task, check)
      @endfor
    </details>
  @endif
@endfor
