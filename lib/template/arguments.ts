import { TemplateError } from '../dom/errors.ts';

export function refuseArgument(expected: string): never {
  throw new TemplateError('invalid-argument', `Expected ${expected}.`);
}
