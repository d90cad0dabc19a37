import { batch, computed } from '@preact/signals';
import type { JSX } from 'preact';
import { ALGORITHMS } from '../../../engine/model/algorithms.ts';
import type { Family, Parameter } from '../../../engine/model/types.ts';
import { nameOf, t } from '../../i18n/index.ts';
import { families } from '../../state/runner.ts';
import { setOptions, setSource, view, viewField } from '../../state/view.ts';
import { Button } from '../ui/Button.tsx';
import { DraftInput, Field, Select, TextField } from '../ui/fields.tsx';
import { sizesFor } from './sizes.ts';

const source = viewField('source');
const family = computed<Family | undefined>(() =>
  families.value.find(({ name }) => source.value.kind === 'recipe' && name === source.value.family),
);
const values = computed<Record<string, string>>(() => ({
  ...Object.fromEntries(family.value?.parameters.map((p) => [p.key, p.default]) ?? []),
  ...(source.value.kind === 'recipe' ? source.value.values : {}),
}));

function setValue(key: string, value: string): void {
  const now = source.peek();
  if (now.kind === 'recipe')
    setSource({ ...now, picked: true, values: { ...now.values, [key]: value } });
}

/** A worst case starts aimed at the algorithm on show, where it can be. */
function chooseFamily(name: string): void {
  const { algorithm } = view.peek().options;
  const parameters = families.peek().find((other) => other.name === name)?.parameters;
  const aimed = parameters?.some(
    ({ key, choices }) => key === 'target' && choices.includes(algorithm),
  );
  setSource({
    kind: 'recipe',
    picked: true,
    family: name,
    values: aimed ? { target: algorithm } : {},
  });
}

function ParameterField({ parameter }: { parameter: Parameter }): JSX.Element {
  const { key, kind, choices } = parameter;
  const shared = { label: nameOf('parameter', key), value: values.value[key] };
  if (kind !== 'choice')
    return <TextField {...shared} numeric onChange={(value) => setValue(key, value)} />;
  const options = choices.map((value) => ({ value, label: nameOf('algorithm', value) }));
  const choose = (value: string): void =>
    batch(() => {
      setValue(key, value);
      // A worst case is only that for the algorithm that it is aimed at.
      const algorithm = ALGORITHMS.find((name) => name === value);
      if (key === 'target' && algorithm) setOptions({ algorithm });
    });
  return <Select {...shared} options={options} onChange={choose} />;
}

const MAX_SHOWN_PARAMETERS = 2;

/** A family with many parameters keeps them all with the rare options. */
export function Parameters({ folded }: { folded: boolean }): JSX.Element {
  const own = family.value?.parameters.filter(({ key }) => key !== 'n' && key !== 'seed') ?? [];
  const shown = own.length > MAX_SHOWN_PARAMETERS === folded ? own : [];
  return (
    <>
      {shown.map((parameter) => (
        <ParameterField key={parameter.key} parameter={parameter} />
      ))}
    </>
  );
}

function Size({ of }: { of: Family }): JSX.Element {
  const sizes = sizesFor(of, values.value);
  const n = Number(values.value.n);
  const index = Math.max(
    0,
    sizes.findLastIndex((size) => size <= n),
  );
  return (
    <Field label={t('parameter.n')}>
      {(id) => (
        <div class="joined">
          <input
            type="range"
            max={sizes.length - 1}
            value={index}
            aria-label={t('setup.size')}
            aria-valuetext={values.value.n}
            onInput={(event) => setValue('n', String(sizes[event.currentTarget.valueAsNumber]))}
          />
          <DraftInput
            id={id}
            numeric
            value={values.value.n}
            onChange={(value) => setValue('n', value)}
          />
        </div>
      )}
    </Field>
  );
}

export function InstanceFields(): JSX.Element {
  const now = source.value;
  const options = families.value.map(({ name }) => ({
    value: name,
    label: nameOf('family', name),
  }));
  if (!family.value) {
    const label = now.kind === 'own' ? now.instance.name || t('setup.own') : '…';
    options.unshift({ value: '', label });
  }
  return (
    <>
      <Select
        label={t('setup.family')}
        value={family.value?.name ?? ''}
        options={options}
        onChange={(name) => name && chooseFamily(name)}
      />
      {family.value && <Size of={family.value} />}
      <Parameters folded={false} />
      {family.value?.parameters.some(({ key }) => key === 'seed') && (
        <div class="joined seed">
          <TextField
            label={t('parameter.seed')}
            numeric
            value={values.value.seed}
            onChange={(value) => setValue('seed', value)}
          />
          <Button
            icon="dice"
            label={t('setup.another')}
            onClick={() =>
              setValue('seed', String((Math.floor(Number(values.value.seed)) || 0) + 1))
            }
          />
        </div>
      )}
    </>
  );
}
