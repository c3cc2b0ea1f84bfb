@import marker.course.html.Comparison
@param Comparison sides
@param String absent
<dl class="sides">
  <div class="expected">
    <dt>Expected</dt>
    <dd>@if(sides.expected() == null)<i>${absent}</i>@else@template.value(sides.expected())@endif</dd>
  </div>
  <div class="actual">
    <dt>Your code gave</dt>
    <dd>@if(sides.actual() == null)<i>${absent}</i>@else@template.value(sides.actual())@endif</dd>
  </div>
</dl>
