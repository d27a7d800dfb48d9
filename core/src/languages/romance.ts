import type { WordRules } from './rules.ts';

const COMMON: Record<string, string> = {
  es: 'a al como con cual de del donde el en es la las lo los mi o para por que se son su sus un una y',
  fr:
    'a au aux avec ce ces comment dans de des du en est et il je la le les mon ou par pour pourquoi que quel qui se ' +
    'sont sur un une',
  it: 'a al che come con da dei del della di e gli i il in la le lo nel o per si sono su un una',
  pt: 'a ao as com como da das de do dos e em na no o os ou para por que se um uma',
};

export const rules = (code: string): WordRules => ({ common: COMMON[code], hasPluralS: true });
