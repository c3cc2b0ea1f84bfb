@import marker.course.student.Names
@import marker.course.student.StudentId
@param StudentId id
@param Names names
<bdi>${id.toString()}</bdi>@if(!names.of(id).isEmpty()) <bdi class="name">${names.of(id)}</bdi>@endif