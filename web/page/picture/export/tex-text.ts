// Any text as LaTeX that prints it, with any engine and no package.

function table(characters: string, commands: string): [string, string][] {
  const list = commands.split(' ');
  return Array.from(characters, (character, index) => [character, list[index]]);
}

/** Each command, wrapped in what it needs to print. */
function wrapped(
  characters: string,
  names: string,
  wrap: (command: string) => string,
): [string, string][] {
  return table(characters, names).map(([character, name]) => [character, wrap(`\\${name}`)]);
}

const SYMBOLS = new Map([
  ...table(
    '\\^~<>|"`',
    String.raw`\textbackslash \textasciicircum \textasciitilde \textless \textgreater \textbar \ttfamily\char34 \textasciigrave`,
  ),
  ...table('{}$&#%_-', String.raw`\{ \} \$ \& \# \% \_ -`),
  ...table('ßæÆœŒøØłŁı', String.raw`\ss \ae \AE \oe \OE \o \O \l \L \i`),
  ...table('‘’“”–—…\u00a0\u202f', "` ' `` '' -- --- \\dots ~ \\,"),
  ...table('−′″\u2010\u2011', "$-$ $'$ $''$ - -"),
  // The default encoding lacks these, but LaTeX always knows T1.
  ...wrapped(
    '«»‹›„‚ðÐþÞđĐŋŊ',
    'guillemotleft guillemotright guilsinglleft guilsinglright quotedblbase quotesinglbase dh DH th TH dj DJ ng NG',
    (command) => `\\UseTextSymbol{T1}{${command}}`,
  ),
  ...wrapped(
    '°€£¥¢¤§¶©®™†‡•‰№ªºµ¹²³¼½¾¡¿¦¬℃',
    'textdegree texteuro textsterling textyen textcent textcurrency textsection textparagraph textcopyright textregistered texttrademark textdagger textdaggerdbl textbullet textperthousand textnumero textordfeminine textordmasculine textmu textonesuperior texttwosuperior textthreesuperior textonequarter textonehalf textthreequarters textexclamdown textquestiondown textbrokenbar textlnot textcelsius',
    (command) => command,
  ),
  ...wrapped(
    '×·÷±≤≥≠≈≡∞→←↔↑↓⇒⇔∈∅∩∪⊂⊆∀∃√△⌈⌉⌊⌋≪≫',
    'times cdot div pm le ge ne approx equiv infty to gets leftrightarrow uparrow downarrow Rightarrow Leftrightarrow in emptyset cap cup subset subseteq forall exists surd triangle lceil rceil lfloor rfloor ll gg',
    (command) => `$${command}$`,
  ),
  ...wrapped(
    'αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ',
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega',
    (command) => `$${command}$`,
  ),
  // These Greek letters look like Latin ones, and TeX has no command for them.
  ...table('οΑΒΕΖΗΙΚΜΝΟΡΤΧ', '$o$ A B E Z H I K M N O P T X'),
]);

const ACCENTS = new Map(
  table(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328',
    '` \' ^ ~ = u . " r H v d textcommabelow c UseTextAccent{T1}{\\k}',
  ),
);

function characterOf(character: string): string {
  const symbol = SYMBOLS.get(character);
  if (symbol) return `{${symbol}}`;
  if (/[ -~]/.test(character)) return character;
  if (/\p{Cf}/u.test(character)) return '';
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
