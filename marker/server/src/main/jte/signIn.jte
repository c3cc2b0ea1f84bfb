@import marker.server.page.Frame
@param Frame frame
@param String root
@param String advice
@param boolean refused
@template.frame(title = "Staff sign-in", frame = frame, body = @`
<header class="masthead"><h1>Staff sign-in</h1></header>
@if(refused)
  <p class="banner danger" role="alert"><b>That is not a staff token.</b></p>
@endif
<form class="card sign-in" method="post" action="${root}staff/sign-in">
  <label for="token">Staff token</label>
  <input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
  <button class="action">Sign in</button>
</form>
<footer>@if(advice.isEmpty())Students: go to <a href="${root}home/">your home page</a>, or follow the link in the status on your commit.@else${advice}@endif</footer>
`)
