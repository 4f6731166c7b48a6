#!/usr/bin/env node
import { loadProgram } from './compiled.js';

process.exitCode = await loadProgram(import.meta.dirname).rootline(process.argv.slice(2), process);
