import { writeFileSync } from 'node:fs';
import { renderReport } from '@gsub/report';

const ramp = { shape: [1, 3, 1], values: [0, 0.5, 1] };
const sections = [{ title: 'Pictures', rows: [['a ramp', ramp]] }];
writeFileSync('report.html', renderReport({ title: 'Cells', sections }));
