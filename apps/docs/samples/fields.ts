import { originsOf } from '@gsub/fields';

const [{ plate, well, site }] = originsOf(['screen_B03_s2_w1.tif']);
console.log(plate, well, site);
