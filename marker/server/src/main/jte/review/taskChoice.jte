@import marker.course.report.Report
@import marker.course.report.ReportTask
@import marker.course.text.VisibleText
@param Report report
@param String label
@param String none
<label>${label} <select name="task"><option value="">${none}</option>@for(ReportTask task : report.tasks())<option value="${task.id()}">${VisibleText.oneLine(task.id() + " " + task.title())}</option>@endfor</select></label>
