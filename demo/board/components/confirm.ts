import { component, signal } from 'treeloom/app';
import { translator } from '../i18n.ts';
import { withFilters } from './confirm.html?template';
import { fade } from './fade.ts';

/** A button that asks before it acts. Its words come through the slots. */
export const Confirm = component(withFilters(translator), (props: { onConfirm(): void }) => {
  const isOpen = signal(false);
  return {
    render_open: (button) => button.on('click', () => (isOpen.value = true)),
    render_dialog(node) {
      if (!isOpen.value) return node.remove();
      node.ref((dialog) => dialog.showModal());
      fade(node);
      node.on('close', (event) => {
        isOpen.value = false;
        if (event.currentTarget.returnValue === 'yes') props.onConfirm();
      });
    },
  };
});
