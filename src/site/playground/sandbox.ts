/** Nothing may be fetched from anywhere. Scripts are handed in, and art and fonts come with them. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline'",
  "style-src 'unsafe-inline'",
  'img-src data: blob:',
  'font-src data:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

// Opens a channel to the page, and obeys each `Command` that comes down it.
const BOOT = `
  const { port1, port2 } = new MessageChannel();
  window.port = port1;
  port1.onmessage = ({ data: { theme, script, type } }) => {
    if (theme) document.documentElement.dataset.theme = theme;
    else document.head.append(Object.assign(document.createElement('script'), { type, text: script }));
  };
  parent.parent.postMessage('ready', '*', [port2]);`;

const page = (body: string): string =>
  `<!doctype html><html lang="en-GB"><head><title>Result</title>` +
  `<meta http-equiv="Content-Security-Policy" content="${POLICY}"></head><body>${body}</body></html>`;

const attribute = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/**
 * The sandbox's document: a frame around the frame that runs the code. A frame's own policy does
 * not stop it from going to another address, but its parent's does.
 */
export const SANDBOX: string = page(
  '<style>iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0 }</style>' +
    `<iframe title="Result" sandbox="allow-scripts" srcdoc="${attribute(page(`<script>${BOOT}</script>`))}"></iframe>`,
);
