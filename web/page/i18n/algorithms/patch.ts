import type { Part } from '../table.ts';

export const patchTexts = {
  code: {
    en: 'For each further cycle: cut it and the tour, at 2-edges if they have any, and reconnect',
    fr: 'Pour chaque autre cycle : le couper ainsi que le tour, à une 2-arête si possible, et raccorder',
  },
  join: {
    en: 'Cut the growing tour and the next cycle, of {size} cities, each at a 2-edge if it has one, and reconnect them.',
    fr: 'On coupe le tour en construction et le cycle suivant, de {size} villes, chacun à une 2-arête s’il en a, et on les raccorde.',
  },
  pay: {
    en: 'It costs {change}; the proof allows {allowance}, one for each lit cycle.',
    fr: 'Coût : {change} ; la preuve accorde {allowance}, un par cycle éclairé.',
  },
  formula: { en: 'cover + number of cycles', fr: 'couverture + nombre de cycles' },
  why: {
    en: 'Each cycle pays at most 1 and has at least 3 cities, so all the joins add at most n/3.',
    fr: 'Chaque cycle paie au plus 1 et compte au moins 3 villes : les raccords ajoutent donc au plus n/3.',
  },
} satisfies Part;
