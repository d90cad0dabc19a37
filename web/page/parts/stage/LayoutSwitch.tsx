import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { isAvailable } from '../../picture/layout/arrange.ts';
import { LAYOUTS, type LayoutName } from '../../picture/replay/layouts.ts';
import { allowsMatrix, layoutName, replay } from '../../state/showing.ts';
import { updateView } from '../../state/view.ts';

export function LayoutSwitch(): JSX.Element | null {
  const instance = replay.value?.instance;
  if (!instance) return null;
  const names = LAYOUTS.filter(
    (name) => isAvailable(name, instance) && (name !== 'matrix' || allowsMatrix.value),
  );
  return (
    <select
      class="layout-switch"
      aria-label={t('layout')}
      value={layoutName.value}
      onChange={(event) =>
        updateView({ layout: event.currentTarget.value as LayoutName, moved: [] })
      }
    >
      {names.map((name) => (
        <option key={name} value={name}>
          {t(`layout.${name}`)}
        </option>
      ))}
    </select>
  );
}
