@import java.util.List
@import marker.course.html.CodeColours
@param List<CodeColours.Piece> pieces
<code class="${CodeColours.hangOf(pieces)}">@for(CodeColours.Piece piece : pieces)@if(piece.style() == null)${piece.text()}@else<span class="${piece.style()}">${piece.text()}</span>@endif@endfor</code>
