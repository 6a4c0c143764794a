import { displayBytes, sizeOf, toBase64 } from '@gsub/support/internal';
import { encode } from 'fast-png';
import { type Html, html } from './html.js';

/** An image with values from 0 to 1. */
export interface Picture {
  /** [height, width, channels] */
  readonly shape: readonly number[];
  readonly values: ArrayLike<number>;
  /** Shown when it is pointed at. */
  readonly title?: string;
  /** Whether the last channel is opacity. */
  readonly alpha?: boolean;
}

export function paint({ shape, values, title = '', alpha = false }: Picture, style?: string): Html {
  if (shape?.length !== 3 || values?.length !== sizeOf(shape))
    throw new RangeError(
      `renderReport: a picture needs a shape [height, width, channels] and that many values, but has [${shape}] and ${values?.length}.`,
    );
  const { bytes, shown } = displayBytes(values, shape[2], alpha);
  const png = toBase64(encode({ height: shape[0], width: shape[1], channels: shown, data: bytes }));
  return html`<img src="data:image/png;base64,${png}" alt="${title}" title="${title}"${style && html` style="${style}"`}>`;
}
