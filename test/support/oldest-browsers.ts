/** The oldest browsers that treeloom works in, as docs/installing.md states them. */
export const OLDEST_BROWSERS = { chrome: 110, firefox: 115, safari: 16.4 };

/** The same, as the `target` of a bundler. */
export const TARGETS = Object.entries(OLDEST_BROWSERS).map(([name, version]) => `${name}${version}`);
