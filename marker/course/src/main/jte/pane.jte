@import java.util.List
@import marker.course.html.Authors
@import marker.course.similarity.ComparedCode
@import marker.course.similarity.SideBySide
@param ComparedCode work
@param Authors authors
@param List<SideBySide.File> files
@param String side
@param String otherSide
<section class="card pane" tabindex="0" aria-label="Code of ${work.name()}">
  <h2>@template.authors(work, authors, "../")</h2>
  @for(SideBySide.File file : files)
    <h3>${file.path()}</h3>
    <ol>
      @for(List<SideBySide.Stretch> line : file.lines())
        <li><code>@for(SideBySide.Stretch stretch : line)@template.stretch(stretch, side, otherSide)@endfor</code></li>
      @endfor
    </ol>
  @endfor
</section>
