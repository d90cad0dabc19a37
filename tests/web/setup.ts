// Texts can be had in any test, in English unless it asks for another language.

import { loadLanguage } from '../../web/page/i18n/catalogue.ts';
import { LANGUAGES } from '../../web/page/i18n/languages.ts';
import { loadSearches } from '../../web/page/picture/layout/arrange.ts';

await Promise.all(LANGUAGES.map(loadLanguage));
await loadSearches();
