import { lazyGettext, translator } from '../i18n.ts';
import { withFilters } from './missing.html?template';
import type { Page } from './page.ts';

export const missingPage: Page = { title: lazyGettext('No such thread'), template: withFilters(translator) };
