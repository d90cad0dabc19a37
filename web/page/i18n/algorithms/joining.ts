import type { Part } from '../table.ts';

export const joiningTexts = {
  phase: { en: 'Join', fr: 'Raccorder' },
  title: { en: 'Join', fr: 'Raccord' },
  saved: {
    en: 'Earlier steps cost less than they set aside, and that covers it.',
    fr: 'Les étapes précédentes ont coûté moins que prévu, ce qui couvre la différence.',
  },
  price: { en: 'pays 1', fr: 'paie 1' },
  payer: { en: 'cycle that pays', fr: 'cycle qui paie' },
} satisfies Part;
