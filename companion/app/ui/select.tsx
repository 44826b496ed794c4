import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface Props<Value> {
  readonly label: string;
  readonly options: readonly Value[];
  readonly value: Value | undefined;
  readonly describe: (option: Value) => string;
  /** Shown while no option is chosen. */
  readonly prompt?: string;
  readonly required?: boolean;
  readonly onValue: (value: Value) => void;
}

export function Select<Value>({
  label,
  options,
  value,
  describe,
  prompt,
  required,
  onValue,
}: Props<Value>): JSX.Element {
  const id = useId();
  const chosen = value === undefined ? -1 : options.indexOf(value);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        required={required}
        value={chosen < 0 ? '' : String(chosen)}
        onChange={({ currentTarget }) => {
          if (currentTarget.value !== '') onValue(options[Number(currentTarget.value)]);
        }}
      >
        {prompt !== undefined && <option value="">{prompt}</option>}
        {options.map((option, index) => (
          <option value={String(index)}>{describe(option)}</option>
        ))}
      </select>
    </div>
  );
}
