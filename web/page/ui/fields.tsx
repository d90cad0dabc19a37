// Labelled inputs. None relies on a form, since sandboxed frames do not submit them.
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
  options: readonly { value: Value; label: string; disabled?: boolean }[];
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
          {props.options.map(({ value, label, disabled }) => (
            <option key={value} value={value} disabled={disabled}>
              {label}
            </option>
          ))}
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

/** Reports its text on Enter or on leaving it. */
export function TextField(props: ValueProps<string> & { numeric?: boolean }): JSX.Element {
  return (
    <Field label={props.label}>
      {(id) => (
        <input
          id={id}
          {...(props.numeric ? { type: 'number', step: 'any' } : { type: 'text' })}
          value={props.value}
          onChange={(event) => props.onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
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
