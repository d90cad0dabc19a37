import type { Part } from '../table.ts';

export const joiningTexts = {
  phase: { en: 'Join', fr: 'Raccorder' },
  title: { en: 'Join', fr: 'Raccord' },
  saved: {
    en: 'Earlier steps saved the difference.',
    fr: 'Les étapes précédentes ont épargné la différence.',
  },
} satisfies Part;
