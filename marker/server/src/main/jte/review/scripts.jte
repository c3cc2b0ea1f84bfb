@import java.util.List
@import marker.course.hand.Allocation
@import marker.course.report.Marks
@import marker.course.text.VisibleText
@import marker.engine.result.Status
@import marker.server.page.Frame
@import marker.server.review.ScriptList
@import marker.server.review.Visit
@param List<ScriptList.Row> rows
@param int jobs
@param int done
@param Visit visit
@param Frame frame
@template.review.layout(visit = visit, frame = frame, title = "Scripts", body = @`
@if(jobs == 0)
  <p class="banner">${visit.visitor().isLecturer() ? "Nobody has handed in work that could be marked." : "No scripts have been given to you yet. A lecturer shares them out."}</p>
@elseif(visit.scripts().manualTasks().isEmpty())
  <p class="banner">The scheme has no task with <code>manual: true</code>. You can still comment on a script, or on <a href="groups">a mistake that several share</a>.</p>
@else
  <p class="fields card" id="progress">
    <progress value="${done}" max="${jobs}" aria-label="Scripts done"></progress> <span class="grow"><b>${done} of ${jobs}</b> done</span>
    @if(done < jobs)<a class="action main" id="start" href="next" autofocus>${done == 0 ? "Start marking" : "Go on marking"}</a>@endif
  </p>
@endif
@if(visit.visitor().isLecturer())
  <form class="card fields" action="student"><label class="grow">A student's id, to override a mark, extend a deadline or hold a report back <input name="id" required autocomplete="off"></label> <button class="action">Open</button></form>
@endif
@if(!rows.isEmpty())
<section class="card">
  <table class="rows" id="scripts">
    <thead><tr><th scope="col">Script</th><th scope="col">State</th><th scope="col">Checks</th><th scope="col">By hand</th>@if(visit.visitor().isLecturer())<th scope="col">Markers</th>@endif</tr></thead>
    <tbody>
      @for(ScriptList.Row row : rows)
        <tr>
          <th scope="row"><a href="${row.link()}"><bdi>${VisibleText.oneLine(row.label())}</bdi></a></th>
          <td data-label="State"><span class="tag ${row.tone()}">${row.state()}</span>@for(String tag : row.tags()) <span class="tag warning">${tag}</span>@endfor</td>
          <td data-label="Checks">${row.script().status() == Status.ERROR ? "" : Marks.text(row.script().checked())}</td>
          <td data-label="By hand">${row.mark()}</td>
          @if(visit.visitor().isLecturer())
            !{Allocation given = visit.marksOf(row.script()).allocation();}
            <td data-label="Markers">${VisibleText.oneLine(given.first() + (given.second().isEmpty() ? "" : ", then " + given.second()))} <a href="student?s=${row.script().code()}" aria-label="Decisions on ${VisibleText.oneLine(row.label())}">Decisions</a></td>
          @endif
        </tr>
      @endfor
    </tbody>
  </table>
</section>
@endif
@if(jobs > 0 && !visit.scripts().manualTasks().isEmpty())
  <h2>Mark in a spreadsheet</h2>
  <form class="card fields" method="post" action="hand-marks.csv" id="import" data-file>
    @template.review.token(visit.visitor())
    <p class="help"><a href="hand-marks.csv">Download hand-marks.csv</a>, fill in marks and comments, and import it. An empty cell changes nothing.</p>
    <label class="grow">The filled-in table <input type="file" name="table" accept=".csv,.tsv,.txt,.xlsx" required></label>
    @template.review.reason(visit.assignment().isReleased() && visit.visitor().isLecturer())
    <button class="action">Import</button>
  </form>
@endif
`)
