import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Box } from './box.ts';
import { Field } from './field.tsx';
import { Announcement, Message, Summary } from './notices.tsx';
import { hitOptions, recentOptions, resultsPageLink } from './options.tsx';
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

function isPlainClick(event: MouseEvent): boolean {
  return !(event.button || event.ctrlKey || event.metaKey || event.shiftKey);
}

/** The WAI-ARIA combobox that the dropdown and the dialog each lay out. The focus stays in the input throughout. */
export function useCombobox(box: Box, { isOpen, setOpen }: Popup): Combobox {
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [{ text, size }, setInput] = useState<{ text: string; size?: number }>({ text: box.typed ?? '' });
  const [wanted, setActive] = useState(NONE);
  const q = text.trim();
  const state = useSearch(box, q ? { q, size } : undefined);
  // Recent searches stay until the first answer replaces them, so that the panel does not blink.
  const { answered } = state;
  const options = answered ? hitOptions(box, state, (larger) => setInput({ text, size: larger })) : recentOptions(type);
  const isExpanded = isOpen && options.length > 0;
  const active = isExpanded && options[wanted] ? wanted : NONE;

  useLayoutEffect(() => {
    setActive(NONE);
    list.current?.scrollTo(0, 0);
  }, [answered?.q, isOpen]);

  function type(value: string): void {
    setInput({ text: value });
    setActive(NONE);
    setOpen(true);
    input.current?.focus();
  }

  function retry(): void {
    state.retry();
    input.current?.focus();
  }

  function moveTo(index: number): void {
    setActive(index);
    list.current?.children[index]?.scrollIntoView({ block: 'nearest' });
  }

  function onEnter({ ctrlKey, metaKey, shiftKey }: KeyboardEvent): void {
    const row = list.current?.children[active];
    const allResults = q && resultsPageLink(box, q);
    if (row) {
      row.dispatchEvent(new MouseEvent('click', { ctrlKey, metaKey, shiftKey, cancelable: true }));
    } else if (allResults) {
      addRecentSearch(q);
      location.assign(allResults);
    } else if (state.error) retry();
    else if (!isOpen) setOpen(true);
    else if (!state.loading) moveTo(0);
  }

  function onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!isOpen) setOpen(true);
      else moveTo(key === 'ArrowDown' ? (active + 1) % options.length : (active > 0 ? active : options.length) - 1);
    } else if (key === 'Enter') onEnter(event);
    else if (key === 'Escape' && isOpen) setOpen(false);
    else if (key === 'Escape' && text) setInput({ text: '' });
    // A further Escape is the page's: the box may be in a menu or dialog that it should close.
    else return;
    event.preventDefault();
  }

  const rows = options.map(({ part, content, href, choose }, index) => {
    const onClick = (event: MouseEvent): void => {
      choose(event);
      // A link into this very page loads nothing that would take the list away.
      if (href && isPlainClick(event)) setOpen(false);
    };
    return (
      <a
        key={index}
        id={`option-${index}`}
        class={part}
        part={index === active ? `${part} active` : part}
        role="option"
        aria-selected={index === active}
        tabIndex={-1}
        href={href}
        onClick={onClick}
        onAuxClick={href ? onClick : undefined}
        onMouseMove={() => setActive(index)}
      >
        {content}
      </a>
    );
  });

  const recentHeader = (
    <div class="summary" part="summary">
      {box.t('recent')}
      <button
        type="button"
        onClick={() => {
          clearRecentSearches();
          type('');
        }}
      >
        {box.t('clearRecent')}
      </button>
    </div>
  );
  const listbox = (
    <>
      {answered ? <Summary box={box} state={state} /> : recentHeader}
      {/* Browsers would make a list that scrolls a tab stop. */}
      <div
        ref={list}
        id="list"
        part="list"
        role="listbox"
        tabIndex={-1}
        aria-label={box.t(answered ? 'search' : 'recent')}
      >
        {rows}
      </div>
    </>
  );
  const message = answered && <Message box={box} state={state} onRetry={retry} />;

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
    popup: rows.length ? listbox : message,
  };
}
