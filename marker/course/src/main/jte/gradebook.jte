@import java.util.List
@import marker.course.gradebook.Gradebook
@import marker.course.html.PageText
@import marker.course.html.Stylesheet
@import marker.course.report.Marks
@import marker.course.student.Names
@import marker.course.text.VisibleText
@import marker.course.text.Wording
@param Gradebook gradebook
@param Names names
@param List<String> downloads
@param Stylesheet style
!{long without = gradebook.rows().stream().filter(row -> row.total() == null).count();}
@template.page(title = "Gradebook", style = style, body = @`
<header class="masthead">
  <div>
    <p class="eyebrow">Course page · for staff</p>
    <h1 id="heading">Gradebook</h1>
    <p class="byline">${Wording.count(gradebook.rows().size(), "student")}
      <span class="muted">·</span> mean ${gradebook.mean().map(Marks::text).orElse("–")}
      @for(String download : downloads)<span class="muted">·</span> <a href="${download}">${download}</a> @endfor</p>
  </div>
</header>
@if(without > 0)
  <p class="banner warning"><b>No total yet for ${Wording.count(without, "student")}.</b> A total needs a final mark in every assignment that has a weight. A missing mark never counts as 0.</p>
@endif
<div class="card scroller" role="region" aria-labelledby="heading" tabindex="0">
<table id="gradebook">
  <thead>
    <tr>
      <th scope="col">Student</th>
      <th scope="col" class="number">Total<small>of 100</small></th>
      @for(Gradebook.Column column : gradebook.columns())
        <th scope="col" class="number"><a href="${column.outOf() == null ? null : PageText.inAddress(column.id()) + "/index.html"}">${VisibleText.oneLine(column.title())}</a><small>${column.outOf() == null ? "" : "of " + Marks.text(column.outOf()) + ", "}${Marks.text(gradebook.shareOf(column))}% of the total</small></th>
      @endfor
    </tr>
  </thead>
  <tbody>
    @for(Gradebook.Row row : gradebook.rows())
      <tr>
        <th scope="row">@template.person(row.student(), names)</th>
        <td class="number"><b>${row.total() == null ? "–" : Marks.text(row.total())}</b></td>
        @for(Gradebook.Cell cell : row.cells())
          <td class="number">@if(!cell.problem().isEmpty())<b class="tag warning">${cell.problem()}</b> @endif@if(cell.flagged())<b class="tag warning">Flagged</b> @endif@if(cell.held())<b class="tag">Held back</b> @endif${Marks.text(cell.mark())}</td>
        @endfor
      </tr>
    @endfor
  </tbody>
</table>
</div>
<p class="caption">For Moodle or Canvas, give the course file to <code>marker export</code>.</p>
`)
