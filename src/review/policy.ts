// Every number and level by which a request is judged, each with its reason.

/** How long a site's approved request still counts towards its next ones. A drainer asks again at once. */
export const RECENT_SECONDS = 600;
