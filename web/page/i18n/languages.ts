// To add a language, translate catalogues/en.json into catalogues/CODE.json, and name it here.
export const LANGUAGE_NAMES = {
  en: 'English',
  fr: 'Français',
};

export type Language = keyof typeof LANGUAGE_NAMES;
export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];

/** The first of a browser's language tags that is offered, or else English. web/poster copies its text. */
export function preferredLanguage<Code extends string>(
  tags: readonly string[],
  offered: Code[],
): Code | 'en' {
  const offeredAs = (tag: string): Code | undefined =>
    offered.find((code) => `${tag}-`.toLowerCase().startsWith(`${code}-`.toLowerCase()));
  return tags.map(offeredAs).find(Boolean) ?? 'en';
}
