// Any text as LaTeX that prints it, with any engine and no package.

function table(characters: string, commands: string): [string, string][] {
  const list = commands.split(' ');
  return Array.from(characters, (character, index) => [character, list[index]]);
}

const SYMBOLS = new Map([
  ...table(
    '\\^~<>|"`',
    String.raw`\textbackslash \textasciicircum \textasciitilde \textless \textgreater \textbar \ttfamily\char34 \textasciigrave`,
  ),
  ...table('{}$&#%_-', String.raw`\{ \} \$ \& \# \% \_ -`),
  ...table('ßæÆœŒøØłŁı', String.raw`\ss \ae \AE \oe \OE \o \O \l \L \i`),
  ...table('‘’“”–—…\u00a0\u202f', "` ' `` '' -- --- \\dots ~ \\,"),
  ...table('−×·≤≥→←«»', String.raw`$-$ $\times$ $\cdot$ $\le$ $\ge$ $\to$ $\gets$ $\ll$ $\gg$`),
]);

const ACCENTS = new Map(
  table(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327',
    '` \' ^ ~ = u . " r H v c',
  ),
);

function characterOf(character: string): string {
  const symbol = SYMBOLS.get(character);
  if (symbol) return `{${symbol}}`;
  if (/[ -~]/.test(character)) return character;
  if (/[\p{C}\p{Z}]/u.test(character)) return ' ';
  const [letter, mark, more] = character.normalize('NFD');
  const accent = /[a-z]/i.test(letter) && !more && ACCENTS.get(mark);
  if (accent) return `\\${accent}{${letter}}`;
  // pdfTeX stops at a character that its fonts lack, so there it prints a question mark.
  return `{\\ifdefined\\Umathchar ${character}\\else?\\fi}`;
}

export function escapeTex(text: string): string {
  return Array.from(text.normalize('NFC'), characterOf).join('');
}
