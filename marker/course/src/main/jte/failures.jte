@import marker.course.html.ReportView
@import marker.course.report.ReportCheck
@import marker.course.report.ReportTask
@import marker.course.summary.Mistake
@import marker.course.text.Wording
@param ReportView view
@param ReportTask task
<p class="explanation prose">${task.passedChecks().size()} of ${Wording.count(task.checks().size(), "check")} passed. @if(task.explanation() != null)@template.prose(task.explanation())@endif</p>
@for(ReportCheck check : Mistake.failuresOf(task).stream().limit(5).toList())
  @template.check(view, task, check)
@endfor
