@import java.util.List
@import marker.course.text.VisibleText
@param List<String> markers
@param String legend
<fieldset class="whole-row people">
  <legend>${legend}</legend>
  @for(String marker : markers)<label class="tick"><input type="checkbox" name="marker" value="${marker}"> <bdi>${VisibleText.oneLine(marker)}</bdi></label>@endfor
  <a href="../../people">Add staff</a>
</fieldset>
