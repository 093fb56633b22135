import { byId, create } from './elements.js';

// Puts a report in the place of the last, at the same scroll position, once it is ready to be seen.
export async function showReport(html, onKey) {
  const frame = create('iframe', { title: 'Report' });

  // No script runs in the frame. The shared origin only lets this page read how far it is scrolled.
  frame.setAttribute('sandbox', 'allow-same-origin');
  frame.style.visibility = 'hidden';

  // Without a base of its own, a link within the report would lead to the editor's address.
  frame.srcdoc = html.replace('<head>', '<head><base href="about:srcdoc">');
  await new Promise(resolve => {
    frame.addEventListener('load', resolve, { once: true });
    byId('paper').append(frame);
  });

  fitWidth(frame.contentDocument);
  while (frame.previousElementSibling) {
    frame.contentWindow.scrollTo(0, frame.previousElementSibling.contentWindow?.scrollY ?? 0);
    frame.previousElementSibling.remove();
  }

  frame.contentWindow?.addEventListener('keydown', onKey);
  frame.contentWindow?.addEventListener('resize', () => fitWidth(frame.contentDocument));
  frame.style.visibility = '';
}

// A report is as wide as its printed page, which is more than half a laptop's screen.
function fitWidth({ documentElement: page }) {
  page.style.zoom = 1;
  page.style.zoom = Math.min(1, page.clientWidth / page.scrollWidth);
}
