@import gg.jte.Content
@import marker.server.review.Visit
@param Visit visit
@param String address
@param String id
@param String label = "Reason"
@param Content fields
@param Content buttons
<form class="card fields" method="post" action="${address}" id="${id}">
  @template.review.token(visit.visitor())
  ${fields}
  @template.review.reason(label = label)
  ${buttons}
</form>
