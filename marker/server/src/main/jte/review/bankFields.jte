@import marker.course.report.ReportTask
@import marker.course.review.Writing
@import marker.course.text.VisibleText
@import marker.server.review.MarkingPage
@import marker.server.review.Visit
@param Visit visit
@param MarkingPage.Banked comment
<label class="grow">Comment <textarea name="text" rows="1" required maxlength="${Writing.MOST_CHARACTERS}">${comment.text()}</textarea></label>
@if(!visit.scripts().manualTasks().isEmpty())
  <label>Deduct <input name="deduction" inputmode="decimal" size="4" autocomplete="off" value="${comment.deduction()}"></label>
  <label>from <select name="task">@for(ReportTask task : visit.scripts().manualTasks())<option value="${task.id()}" selected="${task.id().equals(comment.task())}">${VisibleText.oneLine(task.title())}</option>@endfor</select></label>
@endif
