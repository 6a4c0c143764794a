import { boxPoints } from '@gsub/support/internal';

/** y(g) = Σ x(g·(d, s)) · w[d, s] for each g of `to`, written from the definition with group elements. */
export function byDefinition(G, to, x, filter, { image = false, border = 'periodic' } = {}) {
  const kernel = filter.shape.slice(0, -3);
  const [fibre, inputs, outputs] = filter.shape.slice(-3);
  const [values, weights] = [x.dataSync(), filter.dataSync()];
  const taps = boxPoints(
    kernel,
    kernel.map((k) => -Math.floor((k - 1) / 2)),
  );
  const hexagonal = G.shape.length === 2 && G.fibre.order % 3 === 0;
  const sites = image ? G.order / G.fibre.order : G.order;
  const y = new Float32Array(x.shape[0] * to.order * outputs);
  for (const [row, g] of [...to.elements()].entries()) {
    for (const [tap, d] of taps.entries()) {
      if (hexagonal && Math.abs(d[0] + d[1]) > (kernel[0] - 1) / 2) continue;
      const point = g.matrix.map(
        (entries, i) => g.shift[i] + entries.reduce((sum, entry, j) => sum + entry * d[j] * G.stride[j], 0),
      );
      if (border === 'zero' && point.some((u, i) => u < 0 || u >= G.grid[i])) continue;
      const shift = point.map((u, i) =>
        border === 'reflect' ? G.grid[i] - 1 - Math.abs(G.grid[i] - 1 - Math.abs(u)) : u,
      );
      for (let s = 0; s < fibre; s++) {
        const index = G.indexOf({ shift, matrix: G.mul(g, G.at(s)).matrix });
        const site = image ? Math.floor(index / G.fibre.order) : index;
        for (let i = 0; i < x.shape[0] * inputs * outputs; i++) {
          const [item, c, o] = [
            Math.floor(i / (inputs * outputs)),
            Math.floor(i / outputs) % inputs,
            i % outputs,
          ];
          y[(item * to.order + row) * outputs + o] +=
            values[(item * sites + site) * inputs + c] *
            weights[((tap * fibre + s) * inputs + c) * outputs + o];
        }
      }
    }
  }
  return y;
}
