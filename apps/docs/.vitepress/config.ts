import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type DefaultTheme, defineConfig } from 'vitepress';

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
  description: 'Neural networks that are exactly equivariant to shifts, turns and flips, on TensorFlow.js',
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
    ],
    sidebar: {
      '/reference/': [pages('API reference', Object.fromEntries(reference))],
      '/': [
        pages('Start', { 'getting-started': 'Getting started', idea: 'The idea in pictures' }),
        pages('Use', {
          'command-line': 'The command line',
          library: 'From a program',
          'your-images': 'Your own images',
          'your-network': 'Your own network',
          groups: 'Choosing a group',
          backends: 'Choosing a backend',
          training: 'Training',
          sweeps: 'Sweeps',
          objects: 'Objects in a scene',
        }),
        pages('Learning from few points', { metafun: 'MetaFun', 'markov-np': 'Markov neural processes' }),
        pages('Look up', {
          exactness: 'Exactness',
          results: 'Results',
          speed: 'Speed',
          'file-formats': 'File formats',
          formats: 'Runs, outputs and limits',
          questions: 'Questions',
          code: 'The code',
          'reference/': 'API reference',
        }),
      ],
    },
  },
  vite: {
    esbuild: { jsx: 'automatic', jsxImportSource: 'vue' },
    worker: { format: 'es', rollupOptions: { output: { entryFileNames: 'assets/worker-[hash].js' } } },
    build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
  },
  buildEnd: ({ root, outDir }) =>
    cpSync(join(root, '../../models'), join(outDir, 'models'), { recursive: true }),
});
