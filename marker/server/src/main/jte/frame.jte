@import gg.jte.Content
@import marker.course.text.VisibleText
@import marker.server.page.Frame
@param String title
@param Frame frame
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="$unsafe{frame.policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${VisibleText.oneLine(title)}</title>
$unsafe{"<style>" + frame.css() + "</style>"}
</head>
<body>
<main>
${body}
</main>
$unsafe{"<script>" + frame.script() + "</script>"}
</body>
</html>
