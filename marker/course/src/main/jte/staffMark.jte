@import marker.course.html.ReportView
@import marker.course.report.Marks
@import marker.course.report.ReportComment
@import marker.course.report.ReportStaffMark
@import marker.course.report.ReportTask
@import marker.course.text.VisibleText
@import marker.engine.result.Rubric
@param ReportView view
@param ReportTask task
!{ReportStaffMark staff = task.staff();}
@if(staff == null && task.manual() && task.mark() == null)
  <p class="explanation">Staff have not marked this task yet.</p>
@elseif(staff != null)
  <p class="explanation"><b>${ReportView.inWords(staff.source())}</b>
    @if(staff.reason() != null)<span class="written">${VisibleText.of(staff.reason())}</span>@endif
    @if(staff.replacedMark() != null)(The checks gave ${Marks.text(staff.replacedMark())}.)@endif</p>
  @for(Rubric.Item item : staff.chosen())
    <p class="from-staff">${VisibleText.oneLine(item.fullTitle())} <b class="tag ${item.deduction() ? "danger" : "unmarked"}">${item.deduction() ? "−" : ""}${Marks.text(item.marks())}</b></p>
  @endfor
@endif
@for(ReportComment comment : view.commentsOn(task))
  <p class="from-staff">@if(comment.file() != null)@template.places(view.linksOf(comment)) @endif@template.comment(comment)</p>
@endfor
