// Writes to controls: into their markup and, in a page, into what the user sees.
import { setAttribute } from '#platform';
import { isCheckable, isLive, optionsOf, type Control } from '../../path/controls.ts';
import type { Plan } from './plan.ts';

export function show({ element, type }: Control, plan: Plan): void {
  if (type === 'select') {
    for (const option of optionsOf(element))
      if (plan.has(option)) setState(option, 'selected', !!plan.get(option));
  }
  if (!plan.has(element)) return;
  if (isCheckable(type)) return setState(element, 'checked', !!plan.get(element));
  const text = plan.get(element) as string | undefined;
  if (type === 'textarea') element.textContent = text ?? '';
  else setOrRemove(element, 'value', text);
  if (isLive(element) && type !== 'hidden') element.value = text ?? '';
}

function setState(element: Element, state: 'checked' | 'selected', isOn: boolean): void {
  setOrRemove(element, state, isOn ? '' : undefined);
  const live = element as HTMLInputElement & HTMLOptionElement;
  if (typeof live[state] === 'boolean' && live[state] !== isOn) live[state] = isOn;
}

export function setOrRemove(element: Element, name: string, value?: string): void {
  if (value === undefined) element.removeAttribute(name);
  else setAttribute(element, name, value);
}
