import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Box } from './box.ts';
import { Field } from './field.tsx';
import { followLink, isPlainClick } from './follow.ts';
import { Announcement, Message, Summary } from './notices.tsx';
import { hitOptions, resultsPageLink, startOptions } from './options.tsx';
import { addRecentSearch, clearRecentSearches } from './recent.ts';
import { useSearch } from './use-search.ts';

const NONE = -1;

export interface Combobox {
  input: RefObject<HTMLInputElement | null>;
  field: VNode;
  announcement: VNode;
  /** Results, recent searches or a message; undefined while there is nothing to show. */
  popup?: VNode;
}

interface Popup {
  isOpen: boolean;
  setOpen(open: boolean): void;
}

type Modifiers = Pick<KeyboardEvent, 'ctrlKey' | 'metaKey' | 'shiftKey'>;

/** The WAI-ARIA combobox that the dropdown and the dialog each lay out. The focus stays in the input throughout. */
export function useCombobox(box: Box, { isOpen, setOpen }: Popup): Combobox {
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [{ text, size }, setInput] = useState<{ text: string; size?: number }>({ text: box.handle.query });
  const [wanted, select] = useState(NONE);
  /** An Enter or a click that waits for the answer to what was typed. */
  const [entered, setEntered] = useState<Modifiers>();
  const q = text.trim();
  const state = useSearch(box, q ? { q, size, ...box.fixed } : undefined);
  // Recent searches stay until the first answer replaces them, so that the panel does not blink.
  const { answered } = state;
  // A hit that has its excerpt is final, so Enter need not wait for the other hits.
  const isFinal = (rank: number): unknown =>
    !state.loading || state.response?.hits[Math.floor(rank)]?.highlight.excerpt[0];
  const isSettled = !q || (answered?.q === q && isFinal(Math.max(wanted, 0)));
  const options = answered
    ? hitOptions(box, state, (larger) => setInput({ text, size: larger }))
    : startOptions(box, type);
  const isExpanded = isOpen && options.length > 0;
  const active = isExpanded ? options.findIndex(({ rank }) => rank === wanted) : NONE;
  Object.assign(box.handle, { query: text, setQuery });

  useLayoutEffect(() => {
    list.current?.scrollTo(0, 0);
    if (!isOpen) forgetKeys();
  }, [answered?.q, isOpen]);
  useLayoutEffect(() => {
    if (!entered || !isSettled) return;
    setEntered(undefined);
    click(entered);
  });

  function forgetKeys(): void {
    select(NONE);
    setEntered(undefined);
  }

  function setQuery(value: string): void {
    setInput({ text: value });
    forgetKeys();
  }

  function type(value: string): void {
    setQuery(value);
    setOpen(true);
    input.current?.focus();
  }

  function retry(): void {
    state.retry();
    input.current?.focus();
  }

  function move(step: number): void {
    const index = ((active < 0 && step < 0 ? 0 : active) + step + options.length) % options.length;
    // Before the first answer there are no rows yet, and the keys count hits.
    select(options[index]?.rank ?? Math.max(wanted + step, NONE));
    list.current?.querySelector(`#option-${index}`)?.scrollIntoView({ block: 'nearest' });
  }

  function click({ ctrlKey, metaKey, shiftKey }: Modifiers): void {
    const row = list.current?.querySelector(`#option-${q ? Math.max(active, 0) : active}`);
    row?.dispatchEvent(new MouseEvent('click', { ctrlKey, metaKey, shiftKey, cancelable: true }));
  }

  function onEnter(event: KeyboardEvent): void {
    const url = q && (isSettled ? active : wanted) === NONE && resultsPageLink(box, q);
    if (url) {
      addRecentSearch(q);
      setOpen(false);
      if (box.emit('navigate', { url })) location.assign(url);
    } else if (isSettled && state.error) retry();
    else if (isSettled && isOpen) click(event);
    else {
      setOpen(true);
      setEntered(event);
    }
  }

  function onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!isOpen) setOpen(true);
      else move(key === 'ArrowDown' ? 1 : -1);
    } else if (key === 'Enter') onEnter(event);
    else if (key === 'Escape' && isOpen) setOpen(false);
    else if (key === 'Escape' && text) setQuery('');
    // A further Escape is the page's: the box may be in a menu or dialog that it should close.
    else return;
    event.preventDefault();
  }

  const rows = options.map(({ rank, part, content, href, places, selected, choose }, index) => {
    const onClick = (event: MouseEvent): void => {
      // Until its text has come, a hit's link lacks its place.
      if (selected && isPlainClick(event) && answered?.q === q && !isFinal(rank)) {
        select(rank);
        setEntered(event);
        event.preventDefault();
        return;
      }
      choose?.();
      followLink(box, event, selected);
      // A link into this very page loads nothing that would take the list away.
      if (href && isPlainClick(event)) setOpen(false);
    };
    return (
      <a
        id={`option-${index}`}
        class={part}
        part={index === active ? `${part} active` : part}
        style={{ '--places': places }}
        role="option"
        aria-selected={index === active}
        tabIndex={-1}
        href={href}
        onClick={onClick}
        onAuxClick={href ? onClick : undefined}
        onMouseMove={() => entered || select(rank)}
      >
        {content}
      </a>
    );
  });

  // A hit and its places share one room.
  const groups = options.map(
    ({ rank, part, places = 0 }, index) =>
      part !== 'place' && <div key={rank}>{rows.slice(index, index + places + 1)}</div>,
  );

  const start = options[0]?.part === 'recent' ? 'recent' : 'suggestions';
  const startHeader = (
    <div class="summary" part="summary">
      {box.t(start)}
      {start === 'recent' && (
        <button
          type="button"
          onClick={() => {
            clearRecentSearches();
            type('');
          }}
        >
          {box.t('clearRecent')}
        </button>
      )}
    </div>
  );
  const listbox = (
    <>
      {answered ? <Summary box={box} state={state} /> : startHeader}
      {/* Browsers would make a list that scrolls a tab stop. */}
      <div
        ref={list}
        id="list"
        part="list"
        role="listbox"
        tabIndex={-1}
        aria-label={box.t(answered ? 'search' : start)}
      >
        {groups}
      </div>
    </>
  );

  return {
    input,
    field: (
      <Field
        box={box}
        input={input}
        value={text}
        loading={state.loading}
        onValue={type}
        onKey={onKey}
        attributes={{
          role: 'combobox',
          'aria-autocomplete': 'list',
          'aria-expanded': isExpanded,
          'aria-controls': isExpanded ? 'list' : undefined,
          'aria-activedescendant': active === NONE ? undefined : `option-${active}`,
        }}
      />
    ),
    announcement: <Announcement box={box} state={state} />,
    popup: rows.length ? listbox : answered && <Message box={box} state={state} onRetry={retry} />,
  };
}
