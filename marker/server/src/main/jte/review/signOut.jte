@import marker.course.text.VisibleText
@import marker.server.staff.StaffMember
@param StaffMember visitor
@param String root
<form method="post" action="${root}sign-out" data-plain><span class="muted"><bdi>${VisibleText.oneLine(visitor.name())}</bdi></span> <button class="action">Sign out</button></form>
