import { traitsOf } from '../../../engine/model/algorithms.ts';
import type { Algorithm } from '../../../engine/model/types.ts';
import { t } from '../../i18n/index.ts';
import type { ChoiceProps } from './fields.tsx';

/** For a menu, under the names of their groups. */
export function algorithmOptions<Name extends Algorithm>(
  names: Name[],
): ChoiceProps<Name>['options'] {
  return names.map((value) => ({
    value,
    label: `${t(`algorithm.${value}`)} · ${t(`gist.${value}`)}`,
    group: t(`algorithms.${traitsOf(value).group}`),
  }));
}
