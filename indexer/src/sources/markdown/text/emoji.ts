import emojiByName from 'markdown-it-emoji/lib/data/full.mjs';

const EMOJI = /(?![©®™‼⁉])\p{Extended_Pictographic}\ufe0f?/gu;
const withoutSelector = (emoji: string): string => emoji.replace('\ufe0f', '');

let namesByEmoji: Map<string, string> | undefined;

export function isEmojiName(name: string): boolean {
  return Object.hasOwn(emojiByName, name);
}

/** With `gift` for 🎁, as Zola spells it in an anchor. */
export function withEmojiNamed(text: string): string {
  return text.replace(EMOJI, (emoji) => {
    // Reversed, so that the first of several names stays.
    namesByEmoji ??= new Map(
      Object.entries(emojiByName)
        .reverse()
        .map(([name, each]) => [withoutSelector(each), name]),
    );
    return `${namesByEmoji.get(withoutSelector(emoji)) ?? emoji} `;
  });
}
