export { formatDate, formatDateTime, formatTime, type DateOptions } from './dates.ts';
export type { NumberInput } from './decimal.ts';
export {
  formatCurrency,
  formatDecimal,
  formatPercent,
  formatScientific,
  type CurrencyOptions,
  type NumberOptions,
} from './numbers.ts';
export { parseDecimal, type ParseOptions } from './parse-decimal.ts';
export type { DateInput } from './read-date.ts';
export { formatRelativeTime, type RelativeTimeOptions } from './relative.ts';
export { formatUnit, type UnitData, type UnitOptions } from './units.ts';
export { templateHelpers, type HelperSource, type TemplateHelpers } from './helpers.ts';
