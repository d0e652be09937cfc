import { raceScenario } from './live/race.js';

await raceScenario(new URL('cards/', import.meta.url));
