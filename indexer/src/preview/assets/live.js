// Keeps an open page of the preview current. It polls, since a browser allows only six open streams to one host.
const POLL_MS = 1000;
const TYPED = 'freshfind-preview-typed';
const version = new URL(import.meta.url).searchParams.get('version');
const boxes = () => [...document.querySelectorAll('freshfind-search')];

/** @param {Element | undefined} box */
const inputOf = (box) => box?.shadowRoot?.querySelector('input');

async function poll() {
  const status = document.hidden ? undefined : await fetchStatus();
  if (status && status.version !== version) return reloadKeepingQuery();
  if (status) showProblem(status.problem);
  setTimeout(poll, POLL_MS);
}

async function fetchStatus() {
  try {
    return await (await fetch(new URL('status', import.meta.url))).json();
  } catch {
    return undefined;
  }
}

function reloadKeepingQuery() {
  const typed = boxes().map((box) => box.shadowRoot?.activeElement && inputOf(box)?.value);
  sessionStorage.setItem(TYPED, JSON.stringify(typed));
  location.reload();
}

async function restoreQuery() {
  const typed = JSON.parse(sessionStorage.getItem(TYPED) ?? '[]');
  sessionStorage.removeItem(TYPED);
  await customElements.whenDefined('freshfind-search');
  const place = typed.findIndex(Boolean);
  const box = boxes()[place];
  const input = inputOf(box);
  if (!input) return;
  box?.shadowRoot?.querySelector('[part~=button]')?.dispatchEvent(new Event('click'));
  input.focus();
  input.value = typed[place];
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

const banner = document.createElement('div');
banner.setAttribute('role', 'alert');
banner.style.cssText = `all: initial; position: fixed; left: 16px; bottom: 80px; z-index: 2147483647;
  max-width: min(640px, 100vw - 64px); max-height: 40vh; overflow: auto; padding: 12px 16px; border-radius: 10px;
  background: #7f1d1d; color: #fff; font: 14px/1.5 system-ui, sans-serif; white-space: pre-wrap`;

/** @param {string | undefined} problem */
function showProblem(problem) {
  if (!problem) return banner.remove();
  const text = `Still showing the last good index.\n${problem}`;
  if (banner.textContent !== text) banner.textContent = text;
  if (!banner.isConnected) document.body.append(banner);
}

restoreQuery();
poll();
