@import gg.jte.Content
@import marker.course.html.Stylesheet
@import marker.course.text.VisibleText
@param String title
@param Stylesheet style
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="$unsafe{style.policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<meta name="robots" content="noindex">
<title>${VisibleText.oneLine(title)}</title>
$unsafe{style.element()}
</head>
<body>
<main>
${body}
</main>
</body>
</html>
