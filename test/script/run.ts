/** The value of `result` after a script has run, in a scope of its own. */
// oxlint-disable-next-line no-new-func
export const run = (script: string): any => new Function(`let result;\n${script}\n;return result`)();

export const HAZARD = /<\/script|<!--|\]\]>|[\0\u2028\u2029\ud800-\udfff]/iu;
