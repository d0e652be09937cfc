// linkedom's build in one file, which shares no module with anything that the app may be importing.
export { DOMParser, EventTarget } from 'linkedom/worker';
