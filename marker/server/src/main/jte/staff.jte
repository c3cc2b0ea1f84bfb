@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.web.StaffView
@param StaffView view
@param marker.server.staff.StaffMember visitor
@param Frame frame
@template.frame(title = "Staff", frame = frame, body = @`
<nav class="bar" aria-label="Staff">
  <a href="marking/">Marking</a>
  <a href="people">Staff list</a>
  <a href="links.csv">Students' links</a>
  <a href="home-links.csv">Links to home pages</a>
  <form method="post" action="retry">@template.review.token(visitor)<button class="action">Look for missed pushes and retry failures</button></form>
  <form method="post" action="sign-out"><button class="action">Sign out</button></form>
</nav>
<header class="masthead"><div><p class="eyebrow">Staff</p><h1>The course</h1></div></header>
@template.live(view.state())
<section class="card" id="assignments">
  <table class="rows">
    <thead><tr><th scope="col">Assignment</th><th scope="col">Deadline</th><th scope="col">Cohort page</th></tr></thead>
    <tbody>
    @for(StaffView.Assignment assignment : view.assignments())
      <tr>
        <th scope="row">${VisibleText.oneLine(assignment.title())}</th>
        <td data-label="Deadline">${assignment.deadline()} @if(assignment.released())<span class="tag full">Released</span>@endif</td>
        <td class="links" data-label="Cohort page">
          <a href="${assignment.feedbackLink()}">Latest feedback</a>
          @if(assignment.finalLink() != null)
            <a href="${assignment.finalLink()}">Final marks</a>
          @endif
          @if(assignment.similarityLink() != null)
            <a href="${assignment.similarityLink()}">Similarity</a>
          @endif
        </td>
      </tr>
    @endfor
    </tbody>
  </table>
</section>
<h2>Failures</h2>
<section class="card" id="failures">
  @template.rows(headings = java.util.List.of("What", "Why", "Since"), rows = view.failures(), empty = "Nothing is failing.")
</section>
<h2>Queue</h2>
<section class="card" id="queue">
  @template.rows(headings = java.util.List.of("Student", "Assignment", "Commit", "Queued", "State"), rows = view.queue(), empty = "Nothing is waiting.")
</section>
<h2>If a student's link has leaked</h2>
<form class="card sign-in" method="post" action="replace-link">
  @template.review.token(visitor)
  <label for="student">The student's id or e-mail address</label>
  <input id="student" name="student" required autocomplete="off">
  <button class="action">Replace their links</button>
</form>
`)
