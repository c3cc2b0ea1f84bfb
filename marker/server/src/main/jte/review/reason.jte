@param boolean needed = true
@param String label = "Reason"
@if(needed)<label class="grow">${label} <input name="reason" required autocomplete="off"></label>@endif
