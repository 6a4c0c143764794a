import { type Content, Html, html, page, svgOf } from '@gsub/report/internal';
import type { Analysis } from '../analysis.js';
import { doseFigure } from '../figures/dose.js';
import type { Figure } from '../figures/figure.js';
import { mapFigure } from '../figures/map.js';
import { matrixFigure } from '../figures/matrix.js';
import { pictureFigures } from '../figures/pictures.js';
import { plateFigure } from '../figures/plates.js';
import { SUPERPLOT_KEY, superPlots } from '../figures/superplots.js';
import type { Gallery } from '../inputs.js';
import { caveatsOf } from './caveats.js';
import { methodOf } from './method.js';
import { byInterest, sentencesOf } from './sentences.js';
import { effectText, number, probability } from './words.js';

export const FIGURE_FILE: RegExp = /^(superplot-\d|replicates|typical|axis|similarity|plates|dose)\.svg$/;

interface Context {
  readonly title: string;
  readonly notes: readonly string[];
  readonly gallery?: Gallery;
  readonly versions: string;
  readonly commands: readonly string[];
}

const STYLE = new Html(`<style>
figure { margin: .5rem 0; max-width: 100%; } figure img { width: auto; max-width: 100%; image-rendering: auto; background: none; } figcaption { font-size: .9rem; max-width: 46rem; }
.plots { display: flex; flex-wrap: wrap; gap: 0 1rem; }
.groups { border-collapse: collapse; } .groups :is(td, th) { min-width: 0; padding: .2rem .6rem; text-align: left; vertical-align: top; overflow-wrap: normal; border-bottom: 1px solid var(--line); }
pre { white-space: pre-wrap; overflow-wrap: anywhere; font-size: .85rem; }
</style>`);

/** The page is read beside the command, so an option is shown as its flag. */
const inFlags = (text: string): string =>
  text.replace(
    /(?<=pass |with )`(\w+)(?:: '([^`]*)')?`/g,
    (_, name, value) => `--${name}${value ? ` ${value}` : ''}`,
  );

function groupTable(analysis: Analysis): Html {
  const headings = ['group', 'replicates', 'distance', 'p', 'q', 'mAP (chance)', 'first feature', 'beware'];
  const rows = byInterest(analysis.outcomes).map((outcome) => {
    const { group, sides, distance, p, q, effects, confoundedWith } = outcome;
    const precision = analysis.precisions.get(group);
    return [
      group,
      sides[0].length,
      number(distance, 2),
      probability(p),
      probability(q),
      precision && `${precision.mean.toFixed(2)} (${precision.chance.toFixed(2)})`,
      effectText(effects[0]),
      [
        ...(confoundedWith ? [`Confounded with ${confoundedWith}.`] : []),
        ...caveatsOf(outcome, analysis),
      ].join(' '),
    ];
  });
  return html`<div class="scroll"><table class="groups"><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr>${rows.map(
    (cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`,
  )}</table></div>
<p>mAP is the mean average precision with which a replicate finds the others of its group among the controls. The first feature of a group that does not differ is only the luckiest of many.</p>`;
}

export async function reportOf(
  analysis: Analysis,
  context: Context,
): Promise<{ sentences: string[]; html: string; figures: Record<string, string> }> {
  const { gallery, notes, versions, commands } = context;
  const plots = superPlots(analysis);
  const doses = doseFigure(analysis);
  const sections: [string, (Figure | undefined)[]][] = [
    ['The leading measures', plots],
    ['The replicates', [mapFigure(analysis)]],
    ['What the difference looks like', gallery ? await pictureFigures(analysis, gallery) : []],
    ['What resembles what', [matrixFigure(analysis)]],
    ['The plates', [plateFigure(analysis)]],
    ['Dose and response', [doses]],
  ];
  const figures = Object.fromEntries(
    sections.flatMap(([, own]) =>
      own.flatMap((figure) => (figure ? [[`${figure.name}.svg`, svgOf(figure.panel)]] : [])),
    ),
  );
  const shown = ({ name, caption }: Figure): Html => {
    const source = `data:image/svg+xml,${encodeURIComponent(figures[`${name}.svg`])}`;
    return html`<figure><img src="${source}" alt="${caption}"><figcaption>${caption} <a href="${name}.svg">SVG</a></figcaption></figure>`;
  };
  const body = sections.map(([title, all]): Content => {
    const own = all.filter((figure) => figure !== undefined);
    return (
      own.length > 0 &&
      html`<section><h2>${title}</h2>${all === plots && html`<p>${SUPERPLOT_KEY}</p>`}<div class="plots">${own.map(shown)}</div></section>`
    );
  });
  const sentences = [...sentencesOf(analysis), ...(doses?.sentences ?? [])];
  const text = page(
    `Comparison by ${analysis.question.by.name}, in ${context.title}`,
    [...sentences, ...notes].map((sentence) => html`<p>${inFlags(sentence)}</p>`),
    STYLE,
    groupTable(analysis),
    body,
    html`<section><h2>Method</h2><p>${methodOf(analysis, versions)}</p><pre>${commands.join('\n')}</pre></section>`,
  );
  return { sentences, html: text, figures };
}
