import type { GroupAutoencoderConfig } from '@gsub/gae';

export type Engine = 'gsub' | 'wasm kernels' | 'stock wasm' | 'stock cpu' | 'tensorflow';

export type ModelChoice = Pick<GroupAutoencoderConfig, 'group' | 'preset'> | 'convae';

/** One thing to time, in a process of its own. */
export type Task =
  | { kind: 'pytorch'; script: string; args: string[] }
  | {
      kind: 'files';
      by: 'python' | 'gsub';
      job: 'read' | 'prepare';
      format: 'png' | 'tiff' | 'mrc';
      count: number;
    }
  | { kind: 'screen'; job: 'measure' | 'explore' | 'compare'; wells: number; sites: number }
  | { kind: 'measures'; wells: number; sites: number }
  | { kind: 'dinov2'; by: 'python' | 'gsub'; threads: number }
  | { kind: 'dinov2'; by: 'python' | 'gsub'; precision: 'int8' | 'float32'; side: number }
  | { kind: 'python'; by: 'python' | 'library' | 'command'; count: number }
  | { kind: 'escnn' | 'steerable'; network: 'classifier' | 'unet'; group: 'se2' | 'e2' }
  | { kind: 'pairing'; count: number }
  | { kind: 'classic'; by: 'python' | 'gsub' }
  | { kind: 'volumes'; group: 'cubeMirror' | 'e3' }
  | { kind: 'monet'; component: 'broadcast' | 'gae' }
  | { kind: 'train'; model: ModelChoice; threads: number; size?: number; batch?: number; engine?: Engine }
  | { kind: 'reconstruct'; model: ModelChoice; engine: Engine }
  | { kind: 'layerwise'; model: Exclude<ModelChoice, 'convae'> }
  | { kind: 'encode'; model: ModelChoice; image: 'sprite' | 'constant'; batch?: number; engine?: Engine }
  | { kind: 'layer'; group: 'p1' | 'p4' | 'p4m'; channels: number; engine?: Engine }
  | { kind: 'stock convolution' }
  /** Each round is a process of its own. `release` names an earlier commit to run. */
  | { kind: 'cold'; job: 'warm-up' | 'steps' | 'steps in PyTorch' | 'encode'; release?: string }
  /** The task, as an earlier release's own benchmark runs it. */
  | { kind: 'release'; commit: string; task: Task }
  | { kind: 'limit' }
  | { kind: 'native limit' }
  /** Two processes that do the task at once and never wait for each other. The slower one's time counts. */
  | { kind: 'pair'; task: Task };

/** A contestant's answer to one round. */
export interface Sample {
  /** For one step or call. */
  readonly ms: number;
  /** For one of the steps 10 to 50, where `ms` is for one from step 1,000 on. */
  readonly earlyMs?: number;
  /** The quickest way that a peer found to run. */
  readonly variant?: string;
  /** Floating-point operations in that call. */
  readonly operations?: number;
  /** The process's peak resident memory. */
  readonly megabytes?: number;
}
