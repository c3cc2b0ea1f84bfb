@import marker.course.html.Highlight
@import marker.course.text.Wording
@import marker.course.report.ReportJson
@import marker.course.report.ReportNote
@import marker.course.text.VisibleText
@param ReportNote note
<article class="note ${ReportJson.word(note.kind())}">
  <header>
    <h3>${Wording.of(note.kind())}</h3>
    @if(note.needsStaff())
      <span class="tag">Flagged for staff</span>
    @endif
    @if(note.file() != null || note.line() != null)
      <span class="place">${Wording.place(note.file(), note.line())}</span>
    @endif
  </header>
  <p class="prose">@template.prose(note.message())</p>
  @if(note.sourceLine() != null || note.detail() != null)
    <div class="listing">
      @if(note.sourceLine() != null)
        <div class="source">
          <span class="line-number">${note.line()}</span>
          @template.highlight(Highlight.atColumn(note.sourceLine(), note.column()))
        </div>
      @endif
      @if(note.detail() != null)
        <samp>${VisibleText.of(note.detail())}</samp>
      @endif
    </div>
  @endif
</article>
