import { languageCode } from '../values.ts';

/** Drupal's names for the languages whose code is longer than two letters. */
const DRUPAL_NAMES: [name: string, code: string][] = [
  ['chinese, simplified', 'zh-hans'],
  ['chinese, traditional', 'zh-hant'],
  ['portuguese, brazil', 'pt-br'],
  ['portuguese, portugal', 'pt-pt'],
  ['english, british', 'en-gb'],
  ['filipino', 'fil'],
  ['not specified', 'und'],
  ['not applicable', 'zxx'],
  ['language neutral', 'und'],
];

let codesByName: Map<string, string> | undefined;

/** Views shows a language by its name unless told otherwise. `problem` is set for a name that is not known. */
export function readLanguage(cell: string): { code?: string; problem?: true } {
  if (/^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(cell)) return { code: languageCode(cell) };
  codesByName ??= new Map([...standardNames(), ...DRUPAL_NAMES]);
  const code = codesByName.get(cell.toLowerCase());
  return code ? { code: languageCode(code) } : { problem: true };
}

/** Each two-letter language by its English name and its own. */
function standardNames(): [name: string, code: string][] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((a) => letters.map((b) => a + b));
  const current = codes.filter((code) => Intl.getCanonicalLocales(code)[0] === code);
  return Intl.DisplayNames.supportedLocalesOf(current).flatMap((code) =>
    ['en', code].map((locale): [string, string] => {
      const name = new Intl.DisplayNames(locale, { type: 'language' }).of(code) ?? code;
      return [name.toLowerCase(), code];
    }),
  );
}
