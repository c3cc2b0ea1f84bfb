@import marker.course.html.Highlight
@param Highlight text
<code>${text.before()}@if(!text.marked().isEmpty())<mark>${text.marked()}</mark>@endif${text.after()}</code>