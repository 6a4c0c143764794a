import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type DefaultTheme, defineConfig } from 'vitepress';
import { standIns } from './stand-ins.js';

/** Where the code is. The pages have a placeholder for it, which stays where this is not set. */
const repository = process.env.GSUB_REPOSITORY;

const pages = (text: string, links: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  items: Object.entries(links).map(([link, title]) => ({ text: title, link: `/${link}` })),
});

const reference = readdirSync(new URL('../reference', import.meta.url))
  .map((file) => file.replace(/\.md$/, ''))
  .filter((name) => name !== 'index')
  .sort()
  .map((name) => [`reference/${name}`, `@gsub/${name.replace(/-node$/, '/node')}`]);

export default defineConfig({
  title: 'gsub',
  // The atlas needs the whole width.
  transformPageData: ({ relativePath, frontmatter }) => ({
    frontmatter: relativePath === 'try.md' ? { ...frontmatter, aside: false } : frontmatter,
  }),
  description:
    'Embed, align, cluster and classify images of objects, whatever their translation, rotation and reflection',
  base: process.env.GSUB_SITE_BASE ?? '/',
  head: [['link', { rel: 'icon', href: `${process.env.GSUB_SITE_BASE ?? '/'}icon.svg` }]],
  themeConfig: {
    logo: '/icon.svg',
    outline: [2, 3],
    search: { provider: 'local' },
    nav: [
      { text: 'Manual', link: '/getting-started' },
      { text: 'Results', link: '/results' },
      { text: 'API', link: '/reference/' },
      ...(repository ? [{ text: 'Code', link: repository }] : []),
    ],
    sidebar: {
      '/reference/': [pages('API reference', Object.fromEntries(reference))],
      '/': [
        pages('Explore your images', {
          'getting-started': 'Getting started',
          try: 'Try it on your images',
          suitable: 'Are my images suitable?',
          'your-images': 'Your own images',
          dinov2: 'Pretrained features: DINOv2',
          masks: 'Masks, and objects from fields',
          segmenter: 'Segmenting nuclei and cells',
          plates: 'Plates and tables',
          volumes: 'Volumes',
          atlas: 'The atlas: look, label and ask',
          measures: 'Measurements',
          compare: 'From a plate to a figure',
          tables: 'The tables, in Python and R',
          'new-batches': 'Updating a run, and new batches',
          results: 'Results on real images',
          questions: 'Questions',
        }),
        pages('Use it from a program', {
          python: 'Python and notebooks',
          library: 'From JavaScript',
          embedding: 'How objects are embedded',
          onnx: 'Export to ONNX',
          backends: 'Backends and kernels',
          sweeps: 'Sweeps and many machines',
        }),
        pages('Build your own network', {
          idea: 'The idea in pictures',
          'your-network': 'Your own network',
          steerable: 'Steerable layers, and escnn',
          replay: 'Record and replay',
          groups: 'Choosing a group',
          training: 'Training',
          exactness: 'Exactness',
          comparisons: 'Which model to choose',
        }),
        pages('The papers', {
          papers: 'Reproducing the papers',
          objects: 'Objects in a scene',
          metafun: 'MetaFun',
          'markov-np': 'Markov neural processes',
        }),
        pages('Reference', {
          glossary: 'Glossary',
          'command-line': 'The command line',
          speed: 'Speed',
          'file-formats': 'File formats',
          formats: 'Runs, outputs and limits',
          code: 'The code',
          extending: 'Adding a stage, reader or model',
          'reference/': 'API reference',
        }),
      ],
    },
  },
  markdown: {
    config: (markdown) =>
      markdown.core.ruler.before('normalize', 'repository', (state) => {
        if (repository) state.src = state.src.replaceAll("<the repository's URL>", repository);
      }),
  },
  vite: {
    plugins: [standIns()],
    esbuild: { jsx: 'automatic', jsxImportSource: 'vue' },
    worker: {
      format: 'es',
      plugins: () => [standIns()],
      rollupOptions: { output: { entryFileNames: 'assets/worker-[hash].js' } },
    },
    build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
  },
  buildEnd: ({ root, outDir }) =>
    cpSync(join(root, '../../models'), join(outDir, 'models'), { recursive: true }),
});
