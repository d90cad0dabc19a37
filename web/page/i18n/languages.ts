// To add a language, translate catalogues/en.json into catalogues/CODE.json, and name it here.
export const LANGUAGE_NAMES = {
  en: 'English',
  fr: 'Français',
};

export type Language = keyof typeof LANGUAGE_NAMES;
export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];
