import { type ReactNode, useId } from 'react';
import './file-field.css';

/** Not for the popup: see `inPopup`. */
export function FileField(props: { label: string; busy?: boolean; onChange: (file?: File) => void }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label className="field-label" htmlFor={id}>
        {props.label}
      </label>
      <input
        id={id}
        className="file-input"
        type="file"
        inert={props.busy}
        onChange={({ target }) => props.onChange(target.files?.[0])}
      />
    </div>
  );
}
