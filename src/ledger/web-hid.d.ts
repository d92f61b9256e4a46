// The part of WebHID that Loupe and Ledger's transport use. TypeScript's DOM library has none of it.

interface HIDInputReportEvent extends Event {
  readonly data: DataView;
}

interface HIDDevice {
  readonly opened: boolean;
  close(): Promise<void>;
  removeEventListener(type: 'inputreport', listener: (event: HIDInputReportEvent) => void): void;
}

interface Navigator {
  readonly hid?: {
    requestDevice(options: { filters: { vendorId: number }[] }): Promise<HIDDevice[]>;
  };
}
