import { type Area, createMutex, sessionRecord } from '../storage';

export interface Windows {
  openApproval(): Promise<number>;
  /** Every window that shows the approval page. */
  approvals(): Promise<number[]>;
  exists(id: number): Promise<boolean>;
  focus(id: number): Promise<void>;
  close(id: number): Promise<void>;
}

export interface WindowPorts {
  windows: Windows;
  session: Area;
  /** `asking`: ids of what waits for the user. `working`: approved requests are still under way. */
  contents(): Promise<{ asking: string[]; working: boolean }>;
  /** The user closed the window on these. */
  decline(ids: string[]): Promise<void>;
  /** The window exists, and its page is loading. */
  onOpened(): void;
}

/** Returns the function that makes the one approval window match the queue. Call it after any change to either. */
export function createApprovalWindow({
  windows,
  session,
  contents,
  decline,
  onOpened,
}: WindowPorts): () => Promise<void> {
  const record = sessionRecord<{ id: number; shown: string[] } | null>(session, 'approval-window', null);
  const mutex = createMutex();
  let swept = false;

  async function sync(): Promise<void> {
    const open = await record.read();
    if (open && !(await windows.exists(open.id))) {
      await decline(open.shown);
      await record.update(() => null);
      return sync();
    }
    const { asking, working } = await contents();
    if (!open) {
      if (asking.length === 0) return;
      const id = await windows.openApproval();
      await record.update(() => ({ id, shown: asking }));
      onOpened();
    } else if (asking.length === 0 && !working) {
      // Forgotten first, so that Loupe's own closing is not taken for the user's.
      await record.update(() => null);
      await windows.close(open.id);
      swept = false;
    } else if (asking.join() !== open.shown.join()) {
      await record.update(() => ({ id: open.id, shown: asking }));
      if (asking.some((id) => !open.shown.includes(id))) await windows.focus(open.id);
    }
  }

  /** A worker that stops while it opens or closes a window leaves one that nothing remembers. */
  async function closeStrays(): Promise<void> {
    const open = await record.read();
    for (const id of await windows.approvals()) if (id !== open?.id) await windows.close(id);
    swept = true;
  }

  return () =>
    mutex(async () => {
      await sync();
      if (!swept) await closeStrays();
    });
}
