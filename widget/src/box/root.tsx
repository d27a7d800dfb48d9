import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { CreateClient } from '../client/client.ts';
import { Dialog } from '../modes/dialog.tsx';
import { Dropdown } from '../modes/dropdown.tsx';
import { Page } from '../modes/page.tsx';
import { en, type Strings } from '../strings/en.ts';
import { isRightToLeft, languageTag, loadStrings, translator } from '../strings/language.ts';
import type { Box } from './box.ts';

function parseStrings(json = '{}'): Partial<Strings> | undefined {
  try {
    return JSON.parse(json);
  } catch {
    console.error('freshfind-search: "strings" is not JSON:', json);
  }
}

interface RootProps {
  host: HTMLElement;
  createClient: CreateClient;
  typed?: string;
}

/** Turns the element's attributes and the page around it into a box of the right mode. */
export function Root({ host, createClient, typed }: RootProps): VNode {
  const attribute = (name: string): string | undefined => host.getAttribute(name) || undefined;
  const [endpoint, index, mode, json] = ['endpoint', 'index', 'mode', 'strings'].map(attribute);
  const locale = languageTag((host.closest<HTMLElement>('[lang]') ?? document.documentElement).lang);
  const lang = locale ?? languageTag(document.documentElement.lang) ?? 'en';

  const client = useMemo(() => createClient({ endpoint, index }), [createClient, endpoint, index]);
  const replaced = useMemo(() => parseStrings(json), [json]);
  const [strings, setStrings] = useState(en);
  useLayoutEffect(() => {
    let current = true;
    loadStrings(lang).then((loaded) => current && setStrings(loaded));
    return () => {
      current = false;
    };
  }, [lang]);

  const box: Box = {
    client,
    locale,
    lang,
    typed,
    resultsPage: attribute('results-page'),
    t: translator({ ...strings, ...replaced }, lang),
    emit: (name, detail) =>
      host.dispatchEvent(
        new CustomEvent(`freshfind-${name}`, { detail, bubbles: true, composed: true, cancelable: true }),
      ),
  };
  const View = mode === 'dialog' ? Dialog : mode === 'page' ? Page : Dropdown;
  const pageHasScheme = getComputedStyle(host).colorScheme !== 'normal';

  return (
    <div class={pageHasScheme ? 'root' : 'root system'} lang={lang} dir={isRightToLeft(lang) ? 'rtl' : undefined}>
      <View box={box} />
    </div>
  );
}
