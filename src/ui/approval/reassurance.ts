import { createContext } from 'react';

/** False beside any finding and within a forecast: a theft also succeeds, and pays real tokens in the preview. */
export const MayReassure = createContext(true);
