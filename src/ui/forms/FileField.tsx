import { type ReactNode, useId } from 'react';
import './file-field.css';

interface FileFieldProps {
  label: string;
  busy?: boolean;
  /** For a file that is copied into the form: the same one can then be chosen again, once it has been mended. */
  forgets?: boolean;
  onChange: (file?: File) => void;
}

/** Not for the popup: see `inPopup`. */
export function FileField(props: FileFieldProps): ReactNode {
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
        onClick={({ currentTarget }) => {
          if (props.forgets) currentTarget.value = '';
        }}
        onChange={({ target }) => props.onChange(target.files?.[0])}
      />
    </div>
  );
}
