@import java.util.List
@import java.util.Map
@import marker.course.action.Scope
@import marker.course.hand.BankComment
@import marker.course.hand.RubricValue
@import marker.course.report.Marks
@import marker.course.report.ReportTask
@import marker.course.review.SavedComments
@import marker.course.text.VisibleText
@import marker.course.text.Wording
@import marker.engine.result.Rubric
@import marker.server.page.Frame
@import marker.server.review.MarkingPage
@import marker.server.review.Visit
@param List<MarkingPage.Banked> bank
@param Map<String, Long> uses
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Rubric and bank", body = @`
!{boolean lecturer = visit.visitor().isLecturer(); boolean released = visit.assignment().isReleased();}
<p class="help">A change to a value or a comment changes every script that has it.${lecturer ? "" : " So only a lecturer can make one."}</p>
@for(ReportTask task : visit.scripts().manualTasks())
  @if(!task.rubric().isEmpty())<h2>Rubric of ${VisibleText.oneLine(task.title())}</h2>@endif
  @for(Rubric.Item item : RubricValue.rubricOf(task, visit.assignment().id(), visit.standing()).items())
    <form class="card fields item" method="post" action="bank-change">
      @template.review.token(visit.visitor())
      <input type="hidden" name="task" value="${task.id()}"><input type="hidden" name="item" value="${item.id()}">
      <input type="hidden" name="base" value="${visit.versionOf(RubricValue.KIND, RubricValue.scope(visit.assignment().id(), task.id(), item.id()))}">
      <p class="grow">${VisibleText.oneLine(item.fullTitle())} @if(lecturer)<span class="muted">· ${Wording.count(uses.getOrDefault(task.id() + "/" + item.id(), 0L), "script")}</span>@endif</p>
      <label>${item.deduction() ? "Costs" : "Earns"} <input name="marks" inputmode="decimal" size="4" autocomplete="off" required value="${Marks.text(item.marks())}" disabled="${!lecturer}"></label>
      @if(lecturer)@template.review.reason(released) <button class="action">Change</button>@endif
    </form>
  @endfor
@endfor
<h2>Bank of comments</h2>
@for(MarkingPage.Banked comment : bank)
  @if(lecturer)
    <form class="card fields banked" method="post" action="bank-change">
      @template.review.token(visit.visitor())
      <input type="hidden" name="id" value="${comment.id()}">
      <input type="hidden" name="base" value="${visit.versionOf(BankComment.KIND, new Scope(visit.assignment().id(), "", comment.id()))}">
      @template.review.bankFields(visit, comment)
      <label class="tick"><input type="checkbox" name="retired" checked="${comment.retired()}"> Do not offer</label>
      @template.review.reason(released)
      <button class="action">Change for ${Wording.count(uses.getOrDefault(comment.id(), 0L), "script")}</button>
    </form>
  @elseif(!comment.retired())
    <p class="card fields"><span class="written grow">${VisibleText.of(comment.text())}</span>@if(!comment.deduction().isEmpty()) <b class="tag danger">−${comment.deduction()} in task ${VisibleText.oneLine(comment.task())}</b>@endif</p>
  @endif
@endfor
<form class="card fields" method="post" action="bank" id="add">
  @template.review.token(visit.visitor())
  @template.review.bankFields(visit, new MarkingPage.Banked("", "", "", "", false))
  <button class="action main">Add</button>
</form>
@if(lecturer)
  <h2>For next year</h2>
  <form class="card fields" method="post" action="bank-change" id="save">
    @template.review.token(visit.visitor())
    <p class="grow">Save the bank and the comments on shared mistakes in <code>${SavedComments.FILE_NAME}</code>, beside the scheme. Every cohort that is marked with that scheme then gets them.</p>
    <button class="action" name="do" value="save">Save beside the scheme</button>
  </form>
@endif
`)
