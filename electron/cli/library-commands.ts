import type { Command } from 'commander';
import type { Context } from './context.ts';

export const addLibraryCommands: (program: Command, context: Context) => void = () => undefined;
