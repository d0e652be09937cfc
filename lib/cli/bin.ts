#!/usr/bin/env node
import { run } from '#cli';

await run(process.argv);
