@import java.util.List
@import marker.course.html.PageText
@import marker.course.text.VisibleText
@import marker.course.text.Wording
@import marker.server.page.Frame
@import marker.server.review.CoursePages
@import marker.server.review.Visit
@import marker.server.staff.StaffMember
@param StaffMember visitor
@param List<CoursePages.Row> rows
@param boolean hasGradebook
@param boolean isServed
@param Frame frame
@template.frame(title = "Marking", frame = frame, body = @`
<nav class="bar tabs" aria-label="Staff">
  @if(visitor.isLecturer())
    @if(isServed)<a href="../">Staff page</a>@endif
    <a href="../people">Staff list</a>
    @if(hasGradebook)<a href="../final/gradebook.html">Gradebook</a>@endif
  @endif
  @template.review.signOut(visitor, "../")
</nav>
<header class="masthead"><div><p class="eyebrow">Staff</p><h1>Marking</h1></div></header>
<section class="card">
  <table class="rows" id="assignments">
    <thead><tr><th scope="col">Assignment</th><th scope="col">Your scripts</th><th scope="col">State</th></tr></thead>
    <tbody>
      @for(CoursePages.Row row : rows)
        !{Visit visit = row.visit();}
        <tr>
          @if(visit == null)
            <th scope="row">${VisibleText.oneLine(row.id())}</th><td></td><td data-label="State">It has had no final marking yet.@if(visitor.isLecturer()) Wait for the deadline, or run <code>marker mark</code>.@endif</td>
          @else
            !{List<Visit.Job> jobs = visit.jobs();}
            <th scope="row"><a href="${PageText.inAddress(row.id())}/" autofocus="${rows.size() == 1}">${VisibleText.oneLine(visit.scripts().title())}</a></th>
            <td data-label="Your scripts">@if(visit.scripts().manualTasks().isEmpty())Nothing is marked by hand.@else${jobs.stream().filter(visit::isDone).count()} of ${jobs.size()} done@endif</td>
            <td data-label="State">${visit.assignment().isReleased() ? "Released" : "Not released"}
              @if(visitor.isLecturer() && visit.openAppeals() > 0)<a class="tag warning" href="${PageText.inAddress(row.id())}/appeals">${Wording.count(visit.openAppeals(), "open appeal")}</a>@endif</td>
          @endif
        </tr>
      @endfor
    </tbody>
  </table>
</section>
`)
