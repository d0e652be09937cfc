export { buildSite, type BuildSiteOptions, type BuildSiteResult } from './build.ts';
export type { SiteSettings, SubsiteSettings } from './settings.ts';
