import { expect, test } from 'vitest';
import { signal, transition } from 'treeloom/app';
import { click } from '../support/user.ts';
import { define, reports, shown } from './support.ts';

test.each(['finish', 'cancel'])(
  'a leaving button is out of reach until its animation is told to %s',
  async (end) => {
    const errors = reports();
    const isOpen = signal(true);
    const { element } = shown(
      define('<button tdi="close">Close</button>', () => ({
        render_close(node) {
          if (!isOpen.value) node.remove();
          node.on('click', () => (isOpen.value = false));
          transition(node, { leave: (button) => button.animate({ opacity: 0 }, 600_000) });
        },
      })),
    );
    const button = element.firstChild;
    await click(button);
    button.blur();
    button.focus();
    expect([button.isConnected, button.inert, document.activeElement]).toEqual([true, true, document.body]);
    button.getAnimations()[0][end]();
    await expect.poll(() => button.isConnected).toBe(false);
    expect(errors).toEqual([]);
  },
);
