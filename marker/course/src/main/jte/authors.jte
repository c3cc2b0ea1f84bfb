@import marker.course.html.Authors
@import marker.course.html.PageText
@import marker.course.similarity.ComparedCode
@import marker.course.student.StudentId
@param ComparedCode work
@param Authors authors
@param String up = ""
<%-- An id of an earlier cohort may be somebody else's today. --%>
@if(work.isEarlier())
<bdi>${work.name()}</bdi>
@else
@for(StudentId id : work.authors())@if(!id.equals(work.authors().get(0))) + @endif@if(authors.hasReport(id))<a class="author" href="${up + PageText.linkTo(id)}">@template.person(id, authors.names())</a>@else@template.person(id, authors.names())@endif@endfor
@endif