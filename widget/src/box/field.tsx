import type { LIMITS } from '@freshfind/core';
import type { RefObject, VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Box } from './box.ts';
import { CROSS, Icon, SEARCH } from './icon.tsx';

const MAX_QUERY_LENGTH: typeof LIMITS.queryLength = 512;

interface FieldProps {
  box: Box;
  input: RefObject<HTMLInputElement | null>;
  value: string;
  loading?: boolean;
  onValue(value: string): void;
  onKey(event: KeyboardEvent): void;
  /** More attributes for the input. */
  attributes?: object;
}

export function Field({ box, input, value, loading, onValue, onKey, attributes }: FieldProps): VNode {
  const { t, typed } = box;
  useLayoutEffect(() => {
    if (typed !== undefined) input.current?.focus();
  }, [typed, input]);
  // On Back, WebKit resets an input that has no autocomplete to this. Set before `value`, it leaves the caret at the start.
  useLayoutEffect(() => {
    (input.current as HTMLInputElement).defaultValue = value;
  });

  function onKeyDown(event: KeyboardEvent): void {
    // The page sees only our element, not an input, and would take typed letters for its own shortcuts.
    if (event.key?.length === 1 && !event.ctrlKey && !event.metaKey) event.stopPropagation();
    // Left to the browser, Escape would empty the input and close the dialog.
    if (event.key === 'Escape' && value) event.preventDefault();
    // While an input method composes, the keys are its own. Safari tells that only by the key code.
    if (!event.isComposing && event.keyCode !== 229) onKey(event);
  }

  return (
    <div class="field" part="field" data-loading={loading || undefined}>
      <Icon path={SEARCH} />
      <input
        ref={input}
        part="input"
        type="search"
        value={value}
        placeholder={t('search')}
        aria-label={t('search')}
        maxLength={MAX_QUERY_LENGTH}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => onValue(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        {...attributes}
      />
      {value && (
        <button
          type="button"
          tabIndex={-1}
          aria-label={t('clear')}
          onClick={() => {
            onValue('');
            input.current?.focus();
          }}
        >
          <Icon path={CROSS} />
        </button>
      )}
    </div>
  );
}
