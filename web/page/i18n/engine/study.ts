import type { Patterns } from '../table.ts';

export const study: Patterns = {
  '{0} needs at least one value': '{0} demande au moins une valeur',
  '{0} is swept twice': '{0} varie deux fois',
  'a study sweeps at most {0} values': 'une étude parcourt au plus {0} valeurs',
  'the family {0} has no “{1}” to sweep: choose from {2}':
    'la famille {0} n’a pas de « {1} » à faire varier : choisissez parmi {2}',
};
