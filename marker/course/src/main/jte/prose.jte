@import marker.course.html.Wording
@param String text
@for(Wording.Phrase phrase : Wording.phrases(text))<span class="${phrase.code() ? "code" : null}">${phrase.text()}</span>@endfor