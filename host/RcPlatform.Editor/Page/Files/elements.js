export const byId = id => document.getElementById(id);

// Text is only ever set as text, so nothing that a script prints becomes markup.
export const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

// Shows a message across the page, with a button for each of the choices.
export function showNotice(tone, text, choices = {}) {
  const notice = byId('notice');
  const buttons = Object.entries(choices).map(([textContent, onclick]) => create('button', { textContent, onclick }));
  notice.replaceChildren(create('span', { textContent: text }), ...buttons);
  notice.className = tone;
  notice.hidden = false;
}

export function hideNotice() {
  byId('notice').hidden = true;
}
