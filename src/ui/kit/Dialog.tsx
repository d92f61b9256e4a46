import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { msg } from '../../i18n';
import { IconButton } from './Button';
import { useT } from './locale';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** Modal for as long as it is rendered. Focus starts on its first field, and returns to where it was. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const t = useT();
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('.field-input')?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className="dialog"
      aria-labelledby={titleId}
      onClose={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="stack">
        <div className="cluster">
          <h2 className="grow" id={titleId}>
            {title}
          </h2>
          <IconButton icon="close" label={t(msg('ui.kit.close'))} onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}
