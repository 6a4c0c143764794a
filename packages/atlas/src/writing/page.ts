import { script, style } from '../bundle.js';
import type { Content } from '../content.js';

const POLICY =
  "default-src 'none'; img-src data: blob:; script-src 'unsafe-inline'; style-src 'unsafe-inline'";
const OPENING = '<script type="application/json" id="content">';

const escaped = (text: string): string => text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

/** Without `content`, the page asks the server that it came from. */
export const pageOf = (title: string, content?: Content): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}${content ? '' : "; connect-src 'self'"}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}: atlas</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>The atlas needs JavaScript. Its figures are also in objects.csv.</noscript>
${content ? `${OPENING}${JSON.stringify(content).replaceAll('<', '\\u003c')}</script>` : ''}
<script>${script}</script>
</body>
</html>
`;

/** Throws where the text is not an atlas. */
export function contentOf(html: string): Content {
  const start = html.indexOf(OPENING) + OPENING.length;
  return JSON.parse(html.slice(start, html.indexOf('</script>', start)));
}
