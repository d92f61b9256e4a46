import { LoupeError, msg } from '../../i18n';

const MAX_MEGABYTES = 32;
const MAX_SIDE = 3000;
// Rounded and dotted codes often read only once shrinking has blurred their modules together, and tiny ones enlarged.
const SCALES = [1, 0.75, 0.5, 0.35, 2];

async function decodeImage(image: Blob): Promise<ImageBitmap> {
  if (image.size > MAX_MEGABYTES * 2 ** 20)
    throw new LoupeError('image-size', msg('ui.sites.imageTooLarge', { megabytes: MAX_MEGABYTES }));
  try {
    return await createImageBitmap(image);
  } catch (cause) {
    throw new LoupeError('image-form', msg('ui.sites.notImage'), { cause });
  }
}

/** With a margin, for a code cropped to its edge, and on white, for one with a transparent ground. */
function pixelsOf(bitmap: ImageBitmap, scale: number): ImageData {
  const margin = 16;
  const [width, height] = [Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale)];
  const canvas = new OffscreenCanvas(width + 2 * margin, height + 2 * margin);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new LoupeError('image-form', msg('ui.sites.notImage'));
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, margin, margin, width, height);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

/** The text of a QR code in a picture, read on this device. */
export async function readQr(image: Blob): Promise<string | undefined> {
  const [{ default: jsQR }, bitmap] = await Promise.all([import('jsqr'), decodeImage(image)]);
  const largest = MAX_SIDE / Math.max(bitmap.width, bitmap.height);
  try {
    for (const scale of SCALES.map((step) => step * Math.min(1, largest)).filter((step) => step <= largest)) {
      const { data, width, height } = pixelsOf(bitmap, scale);
      const found = jsQR(data, width, height)?.data;
      if (found) return found;
      // Lets the page paint between attempts.
      await new Promise((resolve) => setTimeout(resolve));
    }
    return undefined;
  } finally {
    bitmap.close();
  }
}
