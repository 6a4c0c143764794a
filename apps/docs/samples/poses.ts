import { sprites } from '@gsub/datasets';
import { learnTemplates } from '@gsub/poses';

const images = sprites({ count: 30, size: 32 });
const templates = await learnTemplates(images, { group: 'e2' });
console.log(templates.radius); // of the objects, in pixels
