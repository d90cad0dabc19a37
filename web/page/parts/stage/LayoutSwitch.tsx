import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { isAvailable } from '../../picture/layout/arrange.ts';
import { LAYOUTS } from '../../picture/story/telling.ts';
import { layoutName, story, tab } from '../../state/showing.ts';
import { updateView } from '../../state/view.ts';
import { Segmented } from '../ui/fields.tsx';

export function LayoutSwitch(): JSX.Element | null {
  const instance = story.value?.instance;
  if (!instance) return null;
  const names = LAYOUTS.filter(
    (name) => isAvailable(name, instance) && !(name === 'matrix' && tab.value === 'edit'),
  );
  return (
    <Segmented
      label={t('layout')}
      value={layoutName.value}
      options={names.map((value) => ({ value, label: t(`layout.${value}`) }))}
      onChange={(layout) => layout !== layoutName.value && updateView({ layout, moved: [] })}
    />
  );
}
