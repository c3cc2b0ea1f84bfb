@import marker.course.html.Highlight
@param Highlight text
@if(text.isEmpty())<i>empty text</i>@else@template.highlight(text.withVisibleSpaces())@endif
