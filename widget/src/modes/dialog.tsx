import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Box } from '../box/box.ts';
import { Icon, SEARCH } from '../box/icon.tsx';
import { useCombobox } from '../box/use-combobox.tsx';

function isShortcut(event: KeyboardEvent): boolean {
  // Where the layout has no Latin letters, the key's position counts.
  const isK = /^k$/i.test(event.key) || (event.code === 'KeyK' && event.key > '~');
  if (event.ctrlKey || event.metaKey) return isK && !event.altKey && !event.shiftKey;
  const target = event.composedPath()[0] as HTMLElement;
  return event.key === '/' && !target.isContentEditable && !target.matches?.('input,textarea,select');
}

export function Dialog({ box }: { box: Box }): VNode {
  const { t } = box;
  const opener = useRef<HTMLButtonElement>(null);
  const dialog = useRef<HTMLDialogElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  const { input, field, announcement, popup } = useCombobox(box, { isOpen, setOpen });

  // The dialog opens within the event, not after a render: only then does a phone bring up its keyboard.
  function setOpen(open: boolean): void {
    if (!open) dialog.current?.close();
    else if (!dialog.current?.open) {
      dialog.current?.showModal();
      input.current?.select();
    }
    setIsOpen(open);
  }

  box.handle.setOpen = setOpen;

  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      // Pages often have a box for wide screens and one for narrow: the one on show answers.
      if (event.defaultPrevented || !isShortcut(event) || !opener.current?.offsetWidth) return;
      event.preventDefault();
      setOpen(!dialog.current?.open);
    };
    addEventListener('keydown', onKeyDown);
    if (box.typed !== undefined) {
      // Opened without selecting the text, as the visitor is in the middle of it.
      dialog.current?.showModal();
      setIsOpen(true);
    }
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <>
      <button
        ref={opener}
        type="button"
        class="field"
        part="button"
        aria-haspopup="dialog"
        aria-keyshortcuts="/ Control+K Meta+K"
        onClick={({ currentTarget }) => {
          // Safari does not focus a clicked button, and the dialog returns the focus to where it was.
          currentTarget.focus();
          setOpen(true);
        }}
      >
        <Icon path={SEARCH} />
        <span part="label">{t('search')}</span>
        {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: a kbd takes no focus */}
        <kbd part="shortcut" aria-hidden="true">
          {/Mac|iP/.test(navigator.platform) ? '⌘ K' : 'Ctrl K'}
        </kbd>
      </button>
      <dialog
        ref={dialog}
        class="panel"
        part="panel"
        aria-label={t('search')}
        onClose={({ currentTarget }) => setIsOpen(currentTarget.open)}
        onMouseDown={(event) => {
          if (event.target === input.current) return;
          // The input keeps the focus. Only the backdrop counts as the dialog itself: its children cover the rest.
          event.preventDefault();
          if (event.target === event.currentTarget) setOpen(false);
        }}
      >
        <div class="bar">
          {field}
          <button type="button" onClick={() => setOpen(false)}>
            {t('close')}
          </button>
        </div>
        {announcement}
        {popup ?? (
          <div class="message" part="message">
            <p>{box.handle.query ? '…' : t('start')}</p>
          </div>
        )}
        <div class="keys" part="keys" aria-hidden="true">
          <kbd>↑</kbd>
          <kbd>↓</kbd>
          <span>{t('move')}</span>
          <kbd>↵</kbd>
          <span>{t('open')}</span>
          <kbd>esc</kbd>
          <span>{t('close')}</span>
        </div>
      </dialog>
    </>
  );
}
