import { displayBytes, flattened, sizeOf, toBase64 } from '@gsub/support/internal';
import { encode } from 'fast-png';
import { type Html, html } from './html.js';

/** An image with values from 0 to 1. */
export interface Picture {
  /** [height, width, channels]. With a depth before them, it is drawn as three projections and its middle slice. */
  readonly shape: readonly number[];
  readonly values: ArrayLike<number>;
  /** Shown when it is pointed at. */
  readonly title?: string;
  /** Whether the last channel is opacity. */
  readonly alpha?: boolean;
}

export function paint({ shape, values, title = '', alpha = false }: Picture, style?: string): Html {
  if (![2, 3, 4].includes(shape?.length) || values?.length !== sizeOf(shape))
    throw new RangeError(
      `renderReport: a picture needs a shape [height, width, channels] and that many values, but has [${shape}] and ${values?.length}.`,
    );
  const flat = flattened(values, shape);
  const [height, width, channels] = flat.shape;
  const { bytes, shown } = displayBytes(flat.values, channels, alpha);
  const png = toBase64(encode({ height, width, channels: shown, data: bytes }));
  return html`<img src="data:image/png;base64,${png}" alt="${title}" title="${title}"${style && html` style="${style}"`}>`;
}
