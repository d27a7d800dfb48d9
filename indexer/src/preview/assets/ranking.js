// Redraws the scores at every keystroke. Without this script the form still works, on Enter.
const input = /** @type {HTMLInputElement} */ (document.querySelector('input'));

async function redraw() {
  const q = input.value;
  const url = `?${new URLSearchParams({ q })}`;
  history.replaceState(null, '', url);
  const page = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html');
  const fresh = page.getElementById('explained');
  if (fresh && q === input.value) document.getElementById('explained')?.replaceWith(fresh);
}

input.addEventListener('input', redraw);
// For what was typed before this script had loaded.
if (input.value !== input.defaultValue) redraw();
