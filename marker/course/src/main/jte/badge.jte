@import marker.course.html.MarkLevel
@param MarkLevel grade
<span class="badge ${grade.cssClass()}" role="img" aria-label="${grade.label()}">${grade.symbol()}</span>