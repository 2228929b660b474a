import type { Command } from 'commander';
import type { Context } from './context.ts';

export const addProjectCommands: (program: Command, context: Context) => void = () => undefined;
