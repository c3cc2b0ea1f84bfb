@import marker.course.html.PageText
@param String text
@for(PageText.Phrase phrase : PageText.phrases(text))<span class="${phrase.code() ? "code" : null}">${phrase.text()}</span>@endfor