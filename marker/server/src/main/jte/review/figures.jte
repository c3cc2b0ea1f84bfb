@import java.util.List
@import marker.course.report.Marks
@import marker.course.review.Moderation
@import marker.course.text.VisibleText
@param List<Moderation.MarkerFigures> figures
<section class="card">
  <table class="rows" id="figures">
    <caption>A marker whose mean is low while their scripts' checks are not may be marking harshly.</caption>
    <thead><tr><th scope="col">Marker</th><th scope="col">First marking</th><th scope="col">Second marking</th><th scope="col">Mean by hand</th><th scope="col">Mean of the checks</th><th scope="col">Above the second marker</th></tr></thead>
    <tbody>
      @for(Moderation.MarkerFigures each : figures)
        <tr>
          <th scope="row"><bdi>${each.name().isEmpty() ? "Not given out" : VisibleText.oneLine(each.name())}</bdi></th>
          <td data-label="First marking">@if(each.given() > 0)${each.done()} of ${each.given()}@endif</td>
          <td data-label="Second marking">@if(each.secondGiven() > 0)${each.secondDone()} of ${each.secondGiven()}@endif</td>
          <td data-label="Mean by hand">${Marks.text(each.mean())}</td>
          <td data-label="Mean of the checks">${Marks.text(each.checked())}</td>
          <td data-label="Above the second marker">${Marks.text(each.aboveSecond())}</td>
        </tr>
      @endfor
    </tbody>
  </table>
</section>
