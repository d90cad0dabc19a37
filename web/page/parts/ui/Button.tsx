import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from './Icon.tsx';

interface ButtonProps {
  onClick: () => void;
  kind?: 'plain' | 'primary' | 'quiet';
  icon?: IconName;
  /** The name of a button that shows only an icon. */
  label?: string;
  disabled?: boolean;
  pressed?: boolean;
  testId?: string;
  children?: ComponentChildren;
}

export function Button(props: ButtonProps): JSX.Element {
  const { onClick, kind = 'plain', icon, label, disabled, pressed, testId, children } = props;
  return (
    <button
      type="button"
      class={`button ${kind}${children ? '' : ' icon-only'}`}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      disabled={disabled}
      data-testid={testId}
      onClick={() => onClick()}
    >
      {icon && <Icon name={icon} />}
      {children && <span>{children}</span>}
    </button>
  );
}
