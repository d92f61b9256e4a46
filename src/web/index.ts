export { isDataUrl, readDataUrl } from './data-url';
export { decodeText, encodingOf } from './decode-text';
export { type Download, type DownloadOptions, download, type Fetch, readBounded } from './download';
export { isLoopback, isPublicUrl, parseUrl } from './public-url';
