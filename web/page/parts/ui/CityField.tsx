import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Instance } from '../../../engine/model/types.ts';
import { t } from '../../i18n/index.ts';
import { findCity } from '../../picture/replay/graph.ts';
import { error, showError } from '../../state/messages.ts';
import { Field } from './fields.tsx';

/** The city of that name; else -1, and the user is told. */
export function requireCity(instance: Instance, name: string): number {
  const city = findCity(instance, name);
  if (city < 0) showError(() => t('city.unknown', { name }));
  else error.value = null;
  return city;
}

interface CityFieldProps {
  label: string;
  name: Signal<string>;
  onEnter: () => void;
}

/** The way to a city for those who do not point. */
export function CityField({ label, name, onEnter }: CityFieldProps): JSX.Element {
  return (
    <Field label={label}>
      {(id) => (
        <input
          id={id}
          class="city-field"
          type="text"
          autocomplete="off"
          value={name.value}
          onInput={(event) => (name.value = event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && onEnter()}
        />
      )}
    </Field>
  );
}
