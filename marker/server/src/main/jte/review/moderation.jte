@import java.util.List
@import marker.course.hand.Round
@import marker.course.hand.ScriptMarks
@import marker.course.report.Marks
@import marker.course.review.Moderation
@import marker.course.review.Script
@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.review.ScriptList
@import marker.server.review.Visit
@param Moderation moderation
@param List<Script> sample
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Second marking", body = @`
@template.review.figures(moderation.markers())
<h2>The sample</h2>
@if(sample.isEmpty())
  <p class="card empty">There is no sample. <a href="sharing#sample">Draw one.</a></p>
@else
  <section class="card">
    <table class="rows" id="sample">
      <thead><tr><th scope="col">Script</th><th scope="col">First marker</th><th scope="col">Second marker</th><th scope="col">State</th></tr></thead>
      <tbody>
        @for(Script script : sample)
          !{ScriptMarks marks = visit.marksOf(script); ScriptMarks.Stage stage = visit.scripts().stageOf(script, visit.standing());}
          !{boolean blind = visit.ownRound(script).filter(own -> !visit.isDone(new Visit.Job(script, own))).isPresent();}
          <tr>
            <th scope="row"><a href="settle?s=${script.code()}"><bdi>${VisibleText.oneLine(visit.labelOf(script))}</bdi></a></th>
            @for(Round round : Round.values())
              <td data-label="${round == Round.FIRST ? "First" : "Second"} marker">${VisibleText.oneLine(marks.allocation().markerOf(round))} <b>${blind ? "" : moderation.total(script, round, visit.standing()).map(Marks::text).orElse("")}</b></td>
            @endfor
            <td data-label="State"><span class="tag ${stage == ScriptMarks.Stage.TO_SETTLE ? "warning" : stage == ScriptMarks.Stage.MARKED ? "full" : "unmarked"}">${stage != ScriptMarks.Stage.MARKED ? ScriptList.inWords(stage) : marks.settlement().isPresent() ? "Settled" : "Agreed"}</span></td>
          </tr>
        @endfor
      </tbody>
    </table>
  </section>
@endif
`)
