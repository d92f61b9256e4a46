import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from '../kit';
import { SETTLE_MS } from './use-settled';

interface ApproveButtonProps {
  /** Stands for what is on screen: a new value starts the pause again. */
  content: object;
  allowed: boolean;
  dangerous: boolean;
  onApprove: () => void;
  children: ReactNode;
}

/** Disabled for half a second after the window gains focus or its content changes. */
export function ApproveButton({ content, allowed, dangerous, onApprove, children }: ApproveButtonProps): ReactNode {
  const [settledOn, setSettledOn] = useState<object>();
  const pressedWhileLive = useRef(false);
  const live = allowed && settledOn === content;

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function pause(): void {
      pressedWhileLive.current = false;
      setSettledOn(undefined);
      clearTimeout(timer);
      timer = setTimeout(() => setSettledOn(content), SETTLE_MS);
    }
    pause();
    addEventListener('focus', pause);
    document.addEventListener('visibilitychange', pause);
    return () => {
      clearTimeout(timer);
      removeEventListener('focus', pause);
      document.removeEventListener('visibilitychange', pause);
    };
  }, [content]);

  // The press that focuses the window may be held past the pause, so a click counts only if it began after it.
  function click(event: MouseEvent): void {
    const byKeyboard = event.detail === 0;
    if (byKeyboard || pressedWhileLive.current) onApprove();
  }

  // The button keeps the focus through a pause, so a key can be held past one too.
  function keyDown(event: KeyboardEvent): void {
    if (!event.repeat) pressedWhileLive.current = live;
    else if (event.key === 'Enter') event.preventDefault();
  }
  function keyUp(event: KeyboardEvent): void {
    if (event.key === ' ' && !pressedWhileLive.current) event.preventDefault();
  }

  return (
    <Button
      variant={dangerous ? 'danger' : 'primary'}
      disabled={!live}
      onPointerDown={() => {
        pressedWhileLive.current = live;
      }}
      onKeyDown={keyDown}
      onKeyUp={keyUp}
      onClick={click}
    >
      {children}
    </Button>
  );
}
