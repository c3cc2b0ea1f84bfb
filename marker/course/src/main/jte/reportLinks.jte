@import marker.course.html.PageText
@import marker.course.student.Names
@import marker.course.summary.StudentRow
@import marker.engine.result.Status
@param StudentRow row
@param Names names
@param String anchor = ""
<a href="${PageText.linkTo(row.id()) + anchor}">@template.person(row.id(), names)</a>@if(row.status().wasChecked() && !row.standing().overrideOnly()) <a class="to-code" href="${PageText.linkTo(row.id())}#code" aria-label="Code of ${row.id().toString()}">code</a>@endif