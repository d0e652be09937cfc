import template from './missing.html?template';
import type { Page } from './page.ts';

export const missingPage: Page = { title: 'No such thread', template };
