import { type Matrix, roundUp, type Workspace } from '@gsub/arrays/internal';
import { EuclideanGroup, type Matrix as Orthogonal } from '@gsub/groups';
import { argMax, range } from '@gsub/support/internal';
import { axesOf, isMirror, product, transposed } from '../../matrices.js';
import { type AnyGroup, exactPart } from '../../motions.js';
import { type Bank, RINGS, type Turn } from '../spectrum.js';
import { DEGREES, HARMONICS, harmonicsAt, wignerOf } from './harmonics.js';
import { type Candidate, Refiner } from './refiner.js';
import { allRotations, BLOCKS, coarseOf, entriesOf, HALVES, paddedOf, tabulate } from './rotations.js';

/** How many of a template's coarse peaks are refined, and of how many templates where only the best matters. */
const [PEAKS, SHORTLIST] = [3, 8];
/** The peaks that a pose's rival is sought among. */
const RIVALS = 8;

const negated = (matrix: Orthogonal): Orthogonal => matrix.map((row) => row.map((entry) => 0 - entry));

/** The second moments of an object's values, less their mean, from the harmonics of degree 2. */
function quadrupoleOf(spectrum: Float32Array): number[][] {
  const rows = spectrum.length / HARMONICS;
  const radial = (harmonic: number, power: number): number =>
    range(RINGS).reduce((sum, ring) => sum + (ring + 0.5) ** power * spectrum[harmonic * rows + ring], 0);
  const weights = range(5, 4).map((harmonic) => Math.sign(radial(0, 1)) * radial(harmonic, 2));
  const along = (i: number, j: number): number => {
    const values = harmonicsAt(
      range(3).map((k) => (i === j ? Number(k === i) : k === i || k === j ? Math.SQRT1_2 : 0)),
    );
    return weights.reduce((sum, weight, m) => sum + weight * values[4 + m], 0);
  };
  const diagonal = range(3).map((i) => along(i, i));
  return range(3).map((i) =>
    range(3).map((j) => (i === j ? diagonal[i] : along(i, j) - (diagonal[i] + diagonal[j]) / 2)),
  );
}

function frameOf(moments: Orthogonal): Orthogonal {
  const axes = axesOf(moments);
  return isMirror(axes) ? negated(axes) : axes;
}

/**
 * A correlation at rotation R is Σ D(R)·C over the entries of Wigner's matrices, where C has the products of the object's
 * harmonics and the template's. The low degrees are tried at every rotation about the principal axes, and the best are refined.
 */
export class RotationBank implements Bank {
  private readonly isContinuous: boolean;
  private readonly signs: readonly number[];
  private readonly rotations: readonly Orthogonal[];
  /** The rotations come in this many cells, each of which offers one peak. */
  private readonly cells: number;
  private readonly width: number;
  private readonly templates: readonly Matrix[];
  private readonly object: Matrix;
  private readonly products: Matrix;
  private readonly searches: readonly { waves: Matrix; scores: Matrix; first: number }[];
  private readonly refiner: Refiner;
  /** The even degrees' scores over the odd ones', what adds them with each sign, and the results. */
  private readonly halves: Matrix;
  private readonly mixer: Matrix;
  private readonly scores: Matrix;
  /** For each sign and cell: each template's best score, and its rotation within the cell. */
  private readonly peaks: Matrix;
  private readonly places: Matrix;
  private readonly offsets: number;
  private readonly spare: Matrix;
  private frame: Orthogonal;
  private best: Candidate[] = [];

  constructor(
    private readonly space: Workspace,
    motions: AnyGroup,
    private readonly rows: number,
    private readonly count: number,
  ) {
    const { matrices } = exactPart(motions).fibre;
    this.isContinuous = motions instanceof EuclideanGroup;
    this.signs = this.isContinuous && matrices.some(isMirror) ? [1, -1] : [1];
    const { coarse, fine } = this.isContinuous
      ? allRotations()
      : { coarse: tabulate(matrices), fine: tabulate([matrices[0]]) };
    this.rotations = coarse.matrices;
    this.cells = Math.min(this.isContinuous ? 24 : 48, this.rotations.length);
    this.frame = matrices[0];
    this.width = roundUp(count, 8);
    this.templates = DEGREES.map((l) => space.matrix(rows, (2 * l + 1) * this.width));
    this.object = space.matrix(HARMONICS, rows);
    this.products = space.matrix(entriesOf(BLOCKS) + 4 * 2 * DEGREES.length, this.width);
    const length = paddedOf(BLOCKS);
    const [total, perCell] = [this.rotations.length, this.rotations.length / this.cells];
    this.halves = space.matrix(2, (total + 4) * this.width);
    this.mixer = space.matrix(
      this.signs.length,
      2,
      this.signs.flatMap((sign) => [1, sign]),
    );
    this.scores = space.matrix(this.signs.length, this.halves.columns);
    this.searches = HALVES.map((half, parity) => {
      const blocks = this.isContinuous ? coarseOf(half) : half;
      const waves = space.matrix(this.rotations.length, entriesOf(blocks));
      const into = space.view(waves);
      for (let r = 0; r < waves.rows; r++)
        for (const { size, at, paddedAt, stride } of blocks)
          for (let i = 0; i < size * size; i++)
            into[r * waves.stride + at - half[0].at + i] =
              coarse.padded[r * length + paddedAt + Math.floor(i / size) * stride + (i % size)];
      const at = this.halves.at + parity * this.halves.stride;
      return {
        waves,
        scores: { at, rows: total, columns: this.width, stride: this.width },
        first: half[0].at,
      };
    });
    this.refiner = new Refiner(space, this.products, coarse, fine, Math.max(RIVALS, PEAKS * count));
    this.peaks = space.matrix(this.signs.length * this.cells, this.width);
    this.places = space.matrix(this.peaks.rows, this.width);
    this.offsets = space.table(Int32Array.from(range(perCell), (row) => 4 * row * this.width));
    this.spare = space.matrix(1, perCell);
  }

  load(templates: readonly Float32Array[]): this {
    const { rows, width } = this;
    for (const [l, matrix] of this.templates.entries()) {
      const into = this.space.view(matrix);
      for (const [t, template] of templates.entries())
        for (let m = 0; m <= 2 * l; m++)
          for (let row = 0; row < rows; row++)
            into[row * matrix.stride + m * width + t] = template[(l * l + m) * rows + row];
    }
    return this;
  }

  match(spectrum: Float32Array, bestOnly = false): Float32Array {
    const { space, object, products, width, count } = this;
    if (this.isContinuous) this.frame = frameOf(quadrupoleOf(spectrum));
    space.write(object, this.addUpright(new Float32Array(spectrum.length), spectrum, { matrix: this.frame }));
    for (const { degree, size, at } of BLOCKS) {
      const own = { ...object, at: object.at + degree * degree * object.stride, rows: size };
      const into = { at: products.at + at * width, rows: size, columns: size * width, stride: size * width };
      space.multiply(own, this.templates[degree], into);
    }
    for (const { waves, scores, first } of this.searches)
      space.multiply(waves, { ...products, at: products.at + first * width }, scores);
    this.findPeaks();
    const peaks = range(count).map((template) => this.peaksOf(template, this.isContinuous ? PEAKS : 1));
    const ranked = peaks.toSorted(([a], [b]) => b.score - a.score);
    this.best = peaks.map(([first]) => ({ ...first, score: -1 }));
    for (const found of this.refiner.refine((bestOnly ? ranked.slice(0, SHORTLIST) : ranked).flat()))
      if (found.score > this.best[found.template].score) this.best[found.template] = found;
    return Float32Array.from(this.best, ({ score }) => score);
  }

  turnOf(template: number): Turn {
    return { matrix: this.matrixOf(this.best[template]) };
  }

  rivalOf(template: number): number {
    const inverse = transposed(this.matrixOf(this.best[template]));
    const isDistinct = (other: Candidate): boolean => {
      const apart = product(inverse, this.matrixOf(other));
      return isMirror(apart) || apart[0][0] + apart[1][1] + apart[2][2] < 1 + 2 * Math.cos(Math.PI / 6);
    };
    const rivals = this.refiner.refine(this.peaksOf(template, RIVALS)).filter(isDistinct);
    return Math.max(0, ...rivals.map(({ score }) => score));
  }

  addUpright(sum: Float32Array, spectrum: Float32Array, { matrix }: Turn): Float32Array {
    const { rows } = this;
    for (const [l, block] of wignerOf(matrix).entries()) {
      for (let i = 0, n = 2 * l + 1; i < n * n; i++) {
        const weight = block[i];
        const from = (l * l + Math.floor(i / n)) * rows;
        for (let row = 0, to = (l * l + (i % n)) * rows; row < rows; row++)
          sum[to + row] += weight * spectrum[from + row];
      }
    }
    return sum;
  }

  leanOf(templates: readonly Float32Array[]): Turn {
    const each = templates.map(quadrupoleOf);
    return {
      matrix: frameOf(
        range(3).map((i) => range(3).map((j) => each.reduce((sum, own) => sum + own[i][j], 0))),
      ),
    };
  }

  private matrixOf({ rotation, sign, nudge }: Candidate): Orthogonal {
    const turn = product(this.frame, this.rotations[rotation]);
    const matrix = nudge ? product(turn, nudge()) : turn;
    return sign < 0 ? negated(matrix) : matrix;
  }

  private findPeaks(): void {
    const { space, scores, peaks, places, spare, width, cells } = this;
    space.multiply(this.mixer, this.halves, scores);
    for (let row = 0; row < peaks.rows; row++) {
      const first =
        scores.at + Math.floor(row / cells) * scores.stride + (row % cells) * spare.columns * width;
      const [best, where] = [peaks.at + row * width, places.at + row * width];
      space.kernels.maxima(4 * first, this.offsets, spare.columns, width, 4 * best, 4 * where, 4 * spare.at);
    }
  }

  private peaksOf(template: number, most: number): Candidate[] {
    const { peaks, places, cells, width } = this;
    const { floats } = this.space;
    const scores = new Float32Array(peaks.rows);
    for (let row = 0; row < scores.length; row++) scores[row] = floats[peaks.at + row * width + template];
    const found: Candidate[] = [];
    while (found.length < Math.min(most, scores.length)) {
      const row = argMax(scores);
      const rotation = (row % cells) * this.spare.columns + floats[places.at + row * width + template];
      found.push({ template, rotation, sign: this.signs[Math.floor(row / cells)], score: scores[row] });
      scores[row] = -Infinity;
    }
    return found;
  }
}
