@import marker.course.html.Highlight
@import marker.course.text.Wording
@import marker.course.report.ReportJson
@import marker.course.report.ReportNote
@import marker.course.html.ReportView
@param ReportView view
@param ReportNote note
@param String id = null
@param String title = ""
<article class="note ${ReportJson.word(note.kind())}" id="${id}">
  <header>
    <h3>${Wording.of(note.kind())}</h3>
    @if(note.needsStaff())
      <span class="tag">Flagged for staff</span>
    @endif
    @template.places(view.linksOf(note))
  </header>
  @if(!note.message().equals(title + "."))
    <p class="prose">@template.prose(note.message())</p>
  @endif
  @if(note.sourceLine() != null || note.detail() != null)
    <div class="listing">
      @if(note.sourceLine() != null)
        <div class="source">
          <span class="line-number">${note.line()}</span>
          @template.highlight(Highlight.atColumn(note.sourceLine(), note.column()))
        </div>
      @endif
      @if(note.detail() != null)
        @template.fixedWidth(note.detail())
      @endif
    </div>
  @endif
</article>
