@param int number
@param String text
@if(number == 0)<span class="muted">${text}</span>@else<a href="pair-${number}.html">${text}</a>@endif