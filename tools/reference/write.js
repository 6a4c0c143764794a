// Writes apps/docs/reference: one page for each public entry point, from the source and its doc comments.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application, Comment, Converter, ReflectionKind } from 'typedoc';

const root = fileURLToPath(new URL('../..', import.meta.url));
const entryPoints = readdirSync(join(root, 'packages'))
  .flatMap((name) => ['index.ts', 'node/index.ts'].map((file) => join(root, 'packages', name, 'src', file)))
  .filter(existsSync);

const app = await Application.bootstrapWithPlugins({
  entryPoints,
  tsconfig: fileURLToPath(new URL('tsconfig.json', import.meta.url)),
  out: join(root, 'apps/docs/reference'),
  plugin: [fileURLToPath(import.meta.resolve('typedoc-plugin-markdown'))],
  name: 'API reference',
  readme: fileURLToPath(new URL('introduction.md', import.meta.url)),
  mergeReadme: true,
  logLevel: 'Warn',
  router: 'module',
  entryFileName: 'index',
  flattenOutputFiles: true,
  disableSources: true,
  skipErrorChecking: true,
  hideBreadcrumbs: true,
  hidePageHeader: true,
  sanitizeComments: true,
  useCodeBlocks: true,
  useHTMLAnchors: true,
  anchorPrefix: 'api-',
  groupOrder: ['Classes', 'Functions', 'Variables', '*'],
  indexFormat: 'table',
  parametersFormat: 'table',
  propertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideDefaults: true, hideModifiers: true, hideInherited: true, hideOverrides: true },
  pageTitleTemplates: { module: ({ rawName }) => `@gsub/${rawName.replace(/-node$/, '/node')}` },
});

// A module is named by its folder, as in "train/src/node".
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const entry of project.getReflectionsByKind(ReflectionKind.Module)) {
    const [folder, , part] = entry.name.split('/');
    const { description } = JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));
    entry.comment = new Comment([
      { kind: 'text', text: part ? `The parts of @gsub/${folder} that need Node` : description },
    ]);
    entry.name = entry.name.replace('/src', '').replace('/', '-');
  }
  // A destructured parameter has no name, so it takes the last word of its type.
  for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter))
    if (parameter.name === '__namedParameters')
      parameter.name = /[A-Z][a-z]*$/.exec(parameter.type?.name ?? 'Given')[0].toLowerCase();
});

const project = await app.convert();
if (project) await app.generateOutputs(project);
if (!project || app.logger.hasErrors()) process.exitCode = 1;
