import { autoencode } from './autoencode.js';
import { clusterAverages, labelAverages } from './averages.js';
import { cluster } from './cluster.js';
import { correct } from './correct.js';
import { embed, embedOfFormat2 } from './embed.js';
import { guess, guessOfFormat2 } from './guess.js';
import { map, mapOfFormat2 } from './map.js';
import { measure } from './measure.js';
import { pictures } from './pictures.js';
import { pose } from './pose.js';
import type { Stage } from './stage.js';

/** In the order that they run. Where rows share a name, a new run gets the last, and a stored run the one that it names. */
export const STAGES: readonly Stage[] = [
  measure,
  pose,
  embedOfFormat2,
  embed,
  correct,
  cluster,
  mapOfFormat2,
  map,
  guessOfFormat2,
  guess,
  autoencode,
  clusterAverages,
  labelAverages,
  pictures,
];

export const newestStages = (): Stage[] =>
  STAGES.filter((stage) => stage === STAGES.findLast(({ name }) => name === stage.name));

/** The row that made a stored result. */
export function stageOf({ name, method, version }: Pick<Stage, 'name' | 'method' | 'version'>): Stage {
  const found = STAGES.find((row) => row.name === name && row.method === method && row.version === version);
  if (found) return found;
  throw new Error(
    `The run's stage "${name}" is version ${version} of "${method}", which is unknown here. Upgrade gsub.`,
  );
}
