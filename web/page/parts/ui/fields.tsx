// Labelled inputs. None relies on a form, since sandboxed frames do not submit them.
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps {
  label: string;
  /** Given the id that the label points to. */
  children: (id: string) => ComponentChildren;
}

export function Field({ label, children }: FieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children(id)}
    </div>
  );
}

interface ValueProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export interface ChoiceProps<Value extends string> extends ValueProps<Value> {
  options: readonly { value: Value; label: string; disabled?: boolean; group?: string }[];
}

export function Options({ options }: Pick<ChoiceProps<string>, 'options'>): JSX.Element {
  const within = (group?: string): JSX.Element[] =>
    options
      .filter((option) => option.group === group)
      .map(({ value, label, disabled }) => (
        <option key={value} value={value} disabled={disabled}>
          {label}
        </option>
      ));
  const groups = [...new Set(options.map(({ group }) => group))];
  return (
    <>
      {groups.map((group) =>
        group ? (
          <optgroup key={group} label={group}>
            {within(group)}
          </optgroup>
        ) : (
          within()
        ),
      )}
    </>
  );
}

export function Select<Value extends string>(props: ChoiceProps<Value>): JSX.Element {
  return (
    <Field label={props.label}>
      {(id) => (
        <select
          id={id}
          value={props.value}
          onChange={(event) => props.onChange(event.currentTarget.value as Value)}
        >
          <Options options={props.options} />
        </select>
      )}
    </Field>
  );
}

/** A few choices side by side. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>): JSX.Element {
  return (
    <fieldset class="segmented" aria-label={props.label}>
      {props.options.map(({ value, label, disabled }) => (
        <button
          key={value}
          type="button"
          aria-pressed={value === props.value}
          disabled={disabled}
          onClick={() => props.onChange(value)}
        >
          {label}
        </button>
      ))}
    </fieldset>
  );
}

const MAX_SHOWN_DIGITS = 10;

type TextProps = ValueProps<string> & { numeric?: boolean };

/** Reports its text on Enter or on leaving it. What is being typed outlives a redraw. */
export function DraftInput(props: Omit<TextProps, 'label'> & { id: string }): JSX.Element {
  const draft = useSignal<string | null>(null);
  const text = draft.value ?? props.value;
  return (
    <input
      id={props.id}
      style={{ '--letters': Math.min(text.length, MAX_SHOWN_DIGITS) }}
      {...(props.numeric ? { type: 'number', step: 'any' } : { type: 'text' })}
      value={text}
      onInput={(event) => (draft.value = event.currentTarget.value)}
      onChange={(event) => {
        props.onChange(event.currentTarget.value);
        draft.value = null;
      }}
    />
  );
}

export function TextField({ label, ...input }: TextProps): JSX.Element {
  return <Field label={label}>{(id) => <DraftInput id={id} {...input} />}</Field>;
}

export function Checkbox({ label, value, onChange }: ValueProps<boolean>): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
