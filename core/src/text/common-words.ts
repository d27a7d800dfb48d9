/** Words that say little about a page, in folded spelling. A query does not need them to match. */
const LISTS = new Map<string, string>([
  [
    'en',
    'a about an and any are as at be been but by can could did do does for from had has have how i if in into is it ' +
      'its me my of on or our s should so such t than that the their them then there these they this those to was ' +
      'we were what when where which who why will with would you your',
  ],
  [
    'de',
    'am an auf aus bei das dass dem den der des die ein eine einem einen einer es fur ich im in ist kann mit oder ' +
      'sich sie sind und vom von warum was wer wie wird wo zu zum zur',
  ],
  ['es', 'a al como con cual de del donde el en es la las lo los mi o para por que se son su sus un una y'],
  [
    'fr',
    'a au aux avec ce ces comment dans de des du en est et il je la le les mon ou par pour pourquoi que quel qui se ' +
      'sont sur un une',
  ],
  ['it', 'a al che come con da dei del della di e gli i il in la le lo nel o per si sono su un una'],
  ['nl', 'aan dat de die een en het hoe ik in is met of op te van voor wat zijn'],
  ['pt', 'a ao as com como da das de do dos e em na no o os ou para por que se um uma'],
  ['ru', 'а в для и из или к как на о от по с у что это'],
  ['sv', 'ar att av de den det en ett for hur i med och om pa som till vad'],
]);

export function commonWords(language: string): Set<string> {
  return new Set(LISTS.get(language)?.split(' '));
}
