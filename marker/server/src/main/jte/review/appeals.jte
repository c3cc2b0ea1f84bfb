@import java.time.ZoneId
@import java.util.List
@import java.util.Optional
@import marker.course.action.Action
@import marker.course.report.Marks
@import marker.course.report.Report
@import marker.course.report.ReportTask
@import marker.course.review.Appeals
@import marker.course.review.Script
@import marker.course.review.Writing
@import marker.course.student.StudentId
@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.review.Visit
@param List<Appeals.Case> cases
@param ZoneId zone
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Appeals", body = @`
@if(cases.isEmpty())<p class="card empty">No student has appealed. They can only if the course file has <code>appeals</code>, such as <code>appeals: 7 days</code>.</p>@endif
@for(Appeals.Case each : cases)
  !{Report report = visit.assignment().finalReport(each.student()); Optional<ReportTask> task = report.task(each.request().content().task()); Optional<Script> script = visit.scripts().of(each.student());}
  <form class="card fields appeal" method="post" action="appeals" id="appeal-${each.request().id()}" data-keep>
    @template.review.token(visit.visitor())
    <input type="hidden" name="appeal" value="${each.request().id()}"><input type="hidden" name="base" value="${each.answer().map(Action::id).orElse(0L)}">
    <p class="whole-row"><span class="tag ${each.answer().isEmpty() ? "warning" : "full"}">${each.answer().map(answer -> "Answered by " + VisibleText.oneLine(answer.author().name())).orElse("Open")}</span>
      <b><bdi>${VisibleText.oneLine(visit.isAnonymous() ? script.map(visit::labelOf).orElse("A script") : visit.scripts().names().withId(new StudentId(each.student())))}</bdi></b>,
      ${VisibleText.oneLine(task.map(own -> own.title() + ": " + Marks.text(own.mark()) + " / " + Marks.text(own.outOf())).orElse("task " + each.request().content().task()))}
      <span class="muted">· ${visit.show(each.request().at(), zone)}</span>@if(script.isPresent()) · <a href="script?s=${script.get().code()}">Script</a>@endif</p>
    <blockquote class="whole-row written">${VisibleText.of(each.request().content().text())}</blockquote>
    <label class="grow">Answer, which the student sees <textarea name="text" rows="2" required maxlength="${Writing.MOST_CHARACTERS}">${each.answer().map(answer -> answer.content().text()).orElse("")}</textarea></label>
    <label>New mark, if any <input name="mark" inputmode="decimal" size="5" autocomplete="off"></label>
    <button class="action main">${each.answer().isEmpty() ? "Answer" : "Answer again"}</button>
  </form>
@endfor
`)
