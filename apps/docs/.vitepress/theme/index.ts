import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { Cosets } from '../../src/examples/cosets.js';
import { MarkovCurves, MetaFunCurves } from '../../src/examples/curves.js';
import { SteerableFields } from '../../src/examples/fields.js';
import { Objects } from '../../src/examples/objects.js';
import { Strides } from '../../src/examples/strides.js';
import { TrainHere } from '../../src/examples/train-here.js';
import { WhatWhere } from '../../src/examples/what-where.js';
import { YourAtlas } from '../../src/examples/your-atlas.js';
import './site.css';
import './examples.css';

const EXAMPLES = {
  Cosets,
  MarkovCurves,
  MetaFunCurves,
  Objects,
  SteerableFields,
  Strides,
  TrainHere,
  WhatWhere,
  YourAtlas,
};

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    for (const [name, example] of Object.entries(EXAMPLES)) app.component(name, example);
  },
} satisfies Theme;
