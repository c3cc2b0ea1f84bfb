<dialog id="keys" aria-labelledby="keys-title">
  <h2 id="keys-title">Keys</h2>
  <dl>
    <dt><kbd>1</kbd> to <kbd>9</kbd></dt><dd>Choose a level, or tick a deduction, in the highlighted part of the rubric. Where a task has no rubric, type its mark.</dd>
    <dt><kbd>←</kbd> <kbd>→</kbd></dt><dd>Highlight another part of the rubric.</dd>
    <dt><kbd>Enter</kbd></dt><dd>On to the next part that needs a mark. After the last, done, and on to the next script. In a comment, use <kbd>Ctrl</kbd> <kbd>Enter</kbd>.</dd>
    <dt><kbd>m</kbd> <kbd>t</kbd> <kbd>o</kbd></dt><dd>Type the task's mark, a comment on the task, or an overall comment. <kbd>Esc</kbd> leaves the field.</dd>
    <dt><kbd>j</kbd> <kbd>k</kbd></dt><dd>Next and previous line. So do <kbd>↓</kbd> and <kbd>↑</kbd>. With <kbd>Shift</kbd>, ten lines.</dd>
    <dt><kbd>/</kbd> <kbd>f</kbd></dt><dd>Go to a line by its number or its text. Go to the next file.</dd>
    <dt><kbd>c</kbd> <kbd>x</kbd></dt><dd>Comment on the line. Remove its last comment. As you type, <kbd>↓</kbd> picks a comment from the bank.</dd>
    <dt><kbd>b</kbd></dt><dd>Add a comment that is on no line.</dd>
    <dt><kbd>r</kbd></dt><dd>Open or close the results of the checks.</dd>
    <dt><kbd>n</kbd> <kbd>p</kbd> <kbd>l</kbd></dt><dd>The next script, the previous one, or the list. What you have entered is kept.</dd>
  </dl>
  <form method="dialog" class="fields"><label class="tick grow"><input type="checkbox" id="single-keys" checked> Use these keys</label> <button class="action">Close</button></form>
</dialog>
