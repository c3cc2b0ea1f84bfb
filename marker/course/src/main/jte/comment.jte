@import marker.course.report.Marks
@import marker.course.report.ReportComment
@import marker.course.text.VisibleText
@param ReportComment comment
<span class="written">${VisibleText.of(comment.text())}</span>@if(comment.deduction() != null) <b class="tag danger">−${Marks.text(comment.deduction())}</b>@endif
