// Texts can be had in any test, in English unless it asks for another language.
import { loadLanguage } from '../../web/page/i18n/catalogue.ts';
import { LANGUAGES } from '../../web/page/i18n/languages.ts';

await Promise.all(LANGUAGES.map(loadLanguage));
