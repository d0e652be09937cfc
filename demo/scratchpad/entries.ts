/** What a script in the scratchpad may import. The manual links an example only if it needs no more. */
export const ENTRIES = [
  'treeloom',
  'treeloom/app',
  'treeloom/policies',
  'treeloom/script',
  'treeloom/dialects',
  'treeloom/i18n',
] as const;
