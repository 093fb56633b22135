// Runs in a report's page, and lists whatever is not laid out, is clipped, or overlaps.
() => {
  const faults = [];
  const all = (root, selector) => [...root.querySelectorAll(selector)];
  const box = element => element.getBoundingClientRect();
  const within = (a, b) => a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;

  for (const element of all(document, 'table, svg, p, dd, h1, h2, h3, cite')) {
    if (box(element).right > box(document.body).right + 1 || element.scrollWidth > element.clientWidth + 1) {
      faults.push(`wider than its place: ${element.textContent.slice(0, 80)}`);
    }
  }

  for (const math of all(document, 'math')) {
    if (box(math).width < 3 || box(math).right > box(math.closest('.equation')).right + 1) {
      faults.push(`formula does not fit: ${math.textContent}`);
    }
  }

  for (const fraction of all(document, 'mfrac')) {
    if (box(fraction.children[0]).bottom > box(fraction.children[1]).top) {
      faults.push(`fraction is not stacked: ${fraction.textContent}`);
    }
  }

  for (const svg of all(document, 'svg')) {
    const name = svg.getAttribute('aria-label'), labels = all(svg, 'text');
    if (box(svg).width < 100 || box(svg).height < 50 || labels.length === 0) {
      faults.push(`figure is not drawn: ${name}`);
    }

    labels.forEach((label, index) => {
      if (!within(box(label), box(svg))) {
        faults.push(`'${label.textContent}' is clipped in ${name}`);
      }

      for (const other of labels.slice(index + 1).filter(other => overlap(box(label), box(other)))) {
        faults.push(`'${label.textContent}' overlaps '${other.textContent}' in ${name}`);
      }
    });
  }

  return faults;
}
