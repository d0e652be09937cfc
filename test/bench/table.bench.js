import { raceScenario } from './live/race.js';

await raceScenario(new URL('table/', import.meta.url));
