import { inChromium } from './in-chromium.js';
import { report } from './measure.js';

report('One click, and its update', await inChromium(new URL('clicks-page.js', import.meta.url)));
