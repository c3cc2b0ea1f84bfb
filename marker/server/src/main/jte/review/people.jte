@import java.util.List
@import marker.course.action.Action
@import marker.course.report.ReportJson
@import marker.course.review.StaffList
@import marker.course.text.VisibleText
@import marker.server.page.Frame
@import marker.server.staff.StaffMember
@param StaffMember visitor
@param List<Action<StaffList.Account>> accounts
@param Frame frame
@template.frame(title = "Staff list", frame = frame, body = @`
<nav class="bar tabs" aria-label="Staff"><a href="marking/">Assignments</a> @template.review.signOut(visitor, "")</nav>
<header class="masthead"><div><p class="eyebrow">Staff</p><h1>Staff list</h1></div></header>
<p class="banner prose" id="message" role="status" hidden></p>
<form class="card fields" method="post" action="people" id="add">
  @template.review.token(visitor)
  <label class="grow">Login name <input name="name" required autocomplete="off" autofocus></label>
  <label>Role <select name="role"><option value="marker">Marker</option><option value="lecturer">Lecturer</option></select></label>
  <button class="action main">Add</button>
  <p class="help">A marker can open only the scripts that they are given. A lecturer can do everything. Each person signs in with a token of their own.</p>
</form>
@for(Action<StaffList.Account> account : accounts)
  <form class="card fields" method="post" action="people">
    @template.review.token(visitor)
    <input type="hidden" name="name" value="${account.content().name()}">
    <input type="hidden" name="role" value="${ReportJson.word(account.content().role())}">
    <p class="grow"><b><bdi>${VisibleText.oneLine(account.content().name())}</bdi></b> <span class="tag">${ReportJson.word(account.content().role())}</span></p>
    <button class="action" name="do" value="renew">Replace the token</button>
    <button class="action" name="do" value="withdraw">Withdraw</button>
  </form>
@endfor
`)
