@import marker.course.html.MarkLevel
@import marker.course.html.ReportView
@import marker.course.report.Marks
@import marker.course.report.ReportTask
@import marker.course.text.VisibleText
@param ReportView view
@for(ReportTask task : view.report().tasks())
  @if(!task.manual())
    <details class="result">
      <summary>@template.badge(MarkLevel.of(task)) <span><span class="task-id">${VisibleText.oneLine(task.id())}</span> ${VisibleText.oneLine(task.title())}</span>
        <span class="task-mark"><b>${task.mark() == null ? "–" : Marks.text(task.mark())}</b> / ${Marks.text(task.outOf())}</span></summary>
      @template.failures(view, task)
    </details>
  @endif
@endfor
