@import marker.server.page.LiveState
@param LiveState state
<p id="live" role="status" class="${state.busy() ? "banner busy" : "banner"}" data-version="${state.version()}" hidden="${state.message().isEmpty()}">${state.message()}</p>
