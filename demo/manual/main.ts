// The pages are whole without this script. It adds the search, the choice of theme, and folds the contents on a phone.
import { storedTheme, switchLabel, switchTheme, type Theme } from '../playground/theme.ts';

function setUpTheme(button: HTMLElement): void {
  let theme: Theme;
  const apply = (chosen: Theme): void => {
    document.documentElement.style.colorScheme = theme = chosen;
    button.textContent = switchLabel(theme);
  };
  apply(storedTheme());
  button.addEventListener('click', () => apply(switchTheme(theme)));
  button.hidden = false;
}

function setUpContents(contents: HTMLDetailsElement): void {
  const wide = matchMedia('(min-width: 60rem)');
  const fold = (): void => void (contents.open = wide.matches);
  fold();
  wide.addEventListener('change', fold);
  const current = contents.querySelector<HTMLElement>('[aria-current]')!;
  contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
}

/** The search and its index load when the visitor first turns to them. */
function setUpSearch(search: HTMLElement): void {
  const field = search.querySelector('input')!;
  const list = search.querySelector<HTMLElement>('#hits')!;
  const load = (): void => {
    import('./search.ts')
      .then(({ startSearch }) => startSearch(field, list))
      .catch((error: unknown) => {
        console.warn(error);
        const text = 'The search could not be loaded. Check your connection, then reload.';
        list.replaceChildren(
          Object.assign(document.createElement('p'), { role: 'alert', textContent: text }),
        );
      });
  };
  field.addEventListener('focus', load, { once: true });
  // The list shows while the focus is in the search, and Safari gives a clicked link no focus.
  list.addEventListener('mousedown', (event) => event.preventDefault());
  list.addEventListener('click', () => (document.activeElement as HTMLElement).blur());
  search.hidden = false;
}

setUpTheme(document.querySelector('#theme')!);
setUpContents(document.querySelector('#contents')!);
setUpSearch(document.querySelector('#search')!);
