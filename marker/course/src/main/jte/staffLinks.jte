@import java.util.List
@import marker.course.html.StaffLinks
@param List<StaffLinks.Link> links
<nav class="pages" aria-label="Pages for staff">@for(StaffLinks.Link link : links)<a href="${link.address()}">${link.text()}</a> @endfor</nav>
