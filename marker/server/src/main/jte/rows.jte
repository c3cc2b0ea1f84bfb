@import java.util.List
@import marker.course.text.VisibleText
@param List<String> headings
@param List<List<String>> rows
@param String empty
@if(rows.isEmpty())
  <p class="empty">${empty}</p>
@else
  <table class="rows">
    <thead><tr>@for(String heading : headings)<th scope="col">${heading}</th>@endfor</tr></thead>
    <tbody>
    @for(List<String> row : rows)
      <tr>@for(int i = 0; i < row.size(); i++)<td class="prose" data-label="${headings.get(i)}">${VisibleText.of(row.get(i))}</td>@endfor</tr>
    @endfor
    </tbody>
  </table>
@endif
