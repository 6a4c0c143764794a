import type { Watch } from '../options/common.js';

/** A folder with model.safetensors, that file, or its bytes. */
export type WeightsSource = string | Uint8Array;

export interface WeightsSearch extends Watch {
  readonly given?: WeightsSource;
  /** The folder that a run was given, which may have gone since. */
  readonly remembered?: string;
  /** The hash of those that a run was made with. */
  readonly sha256?: string;
  readonly mayDownload?: boolean;
}

export const DINOV2 = {
  name: 'facebook/dinov2-small',
  file: 'model.safetensors',
  bytes: 88_249_960,
  sha256: 'ae1e99fcefd534ed978cdeb8326f08030c96e28b7a81ffcbc98a857c84d14be1',
  licence: 'Apache-2.0',
} as const;

export const weightsUrl = (endpoint = 'https://huggingface.co'): string =>
  `${endpoint.replace(/\/+$/, '')}/${DINOV2.name}/resolve/main/${DINOV2.file}`;

export const WEIGHTS_ADVICE: string = `Put ${weightsUrl()} in a folder, and name that with \`weights\`.`;

/** A mirror's address may hold a password. */
export const downloadNote = (url: string): string =>
  `Downloading ${DINOV2.name} (${Math.round(DINOV2.bytes / 1e6)} MB, by Meta AI, under ${DINOV2.licence}) from ${url.replace(/\/\/[^/]*@/, '//')}`;

export async function sha256Of(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
