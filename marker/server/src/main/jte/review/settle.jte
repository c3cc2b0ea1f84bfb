@import java.util.List
@import java.util.Optional
@import marker.course.action.Action
@import marker.course.hand.BankComment
@import marker.course.hand.HandMark
@import marker.course.hand.Marking
@import marker.course.hand.Round
@import marker.course.hand.ScriptMarks
@import marker.course.report.Marks
@import marker.course.report.ReportJson
@import marker.course.report.ReportTask
@import marker.course.review.Script
@import marker.course.text.VisibleText
@import marker.engine.result.Rubric
@import marker.server.page.Frame
@import marker.server.review.MarkingPage
@import marker.server.review.Visit
@param Script script
@param List<MarkingPage.Source> sources
@param long version
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Settle " + visit.labelOf(script), body = @`
!{ScriptMarks marks = visit.marksOf(script);}
<form method="post" action="settle?s=${script.code()}" id="settle">
  @template.review.token(visit.visitor())
  <input type="hidden" name="base" value="${version}">
  @for(ReportTask task : visit.scripts().manualTasks())
    !{var agreed = marks.settlement().map(action -> action.content().tasks().get(task.id()));}
    !{boolean same = marks.markOf(Round.FIRST, task).map(mark -> Marks.text(mark.mark())).equals(marks.markOf(Round.SECOND, task).map(mark -> Marks.text(mark.mark())));}
    <fieldset class="card fields">
      <legend class="whole-row"><b>${VisibleText.oneLine(task.title())}</b>, out of ${Marks.text(task.outOf())}</legend>
      @for(Round round : Round.values())
        !{Optional<HandMark> mark = marks.markOf(round, task);}
        <div class="side">
          <label class="tick"><input type="radio" name="choice-${task.id()}" value="${ReportJson.word(round)}" disabled="${mark.isEmpty()}" checked="${agreed.map(each -> each.round() == round).orElse(same && round == Round.FIRST)}">
            <b>${mark.map(each -> Marks.text(each.mark())).orElse("No mark")}</b> from the ${ReportJson.word(round)} marker, ${VisibleText.oneLine(marks.marking(round).map(action -> action.author().name()).orElse(marks.allocation().markerOf(round)))}</label>
          @for(Rubric.Item item : mark.map(HandMark::chosen).orElse(List.of()))<p>${VisibleText.oneLine(item.fullTitle())} <span class="muted">${item.deduction() ? "−" : ""}${Marks.text(item.marks())}</span></p>@endfor
          <p class="written">${VisibleText.of(marks.marking(round).map(action -> action.content().tasks().get(task.id())).map(Marking.Entry::comment).orElse(""))}</p>
        </div>
      @endfor
      <label>Or another mark <input name="mark-${task.id()}" inputmode="decimal" size="5" autocomplete="off" value="${Marks.text(agreed.map(each -> each.mark()).orElse(null))}"></label>
    </fieldset>
  @endfor
  <div class="card fields">
    @for(Round round : Round.values())
      !{Marking marking = marks.marking(round).map(Action::content).orElse(Marking.EMPTY);}
      <div class="side">
        <p><a href="script${new Visit.Job(script, round).query()}">The ${ReportJson.word(round)} marker's page</a></p>
        @for(Marking.Comment comment : marking.comments())
          <p>@if(comment.line() > 0)<span class="muted">Line ${comment.line()}:</span> @endif<span class="written">${VisibleText.of(visit.standing().content(BankComment.KIND, new marker.course.action.Scope(visit.assignment().id(), "", comment.bank())).map(BankComment::toString).orElse(comment.text()))}</span></p>
        @endfor
        <p class="written">${VisibleText.of(marking.comment())}</p>
      </div>
    @endfor
    @template.review.reason()
    <button class="action main">Settle</button>
    <p class="help">The student reads the comments of the marker whose mark you choose, or else the first marker's. They do not see your reason.</p>
  </div>
</form>
<h2>The code</h2>
@for(MarkingPage.Source source : sources)
  @template.review.source(source)
@endfor
`)
