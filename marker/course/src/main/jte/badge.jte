@import marker.course.html.Grade
@param Grade grade
<span class="badge ${grade.cssClass()}" role="img" aria-label="${grade.label()}">${grade.symbol()}</span>