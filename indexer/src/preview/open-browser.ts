import { spawn } from 'node:child_process';

/** The command that opens a URL here, if there is a desktop. BROWSER names another, or is `none`. */
function opener(): string | undefined {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env;
  if (BROWSER) return BROWSER === 'none' ? undefined : BROWSER;
  if (process.platform === 'darwin') return 'open';
  if (process.platform === 'win32' || WSL_DISTRO_NAME) return 'explorer.exe';
  return DISPLAY || WAYLAND_DISPLAY ? 'xdg-open' : undefined;
}

export function openBrowser(url: string): void {
  const command = opener();
  if (!command) return;
  // A failure needs no message: the address has been printed.
  spawn(command, [url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
