import type { Advice } from '../../shared/projects/plan.ts';
import type { TargetOutput } from '../../shared/targets/target.ts';
import { enclosingPackage, gradleUses } from './detect.ts';

const isGradleCoordinate = (name: string): boolean => name.includes(':');

/** Adds to the advice what a target's files need and the project does not depend on yet. */
export function addMissingPackages(
  advice: Advice,
  root: string,
  folder: string,
  { files, packages = [] }: TargetOutput,
): void {
  if (packages.length === 0) return;
  const isDart = files.some(({ path }) => path.endsWith('.dart'));
  const present = enclosingPackage(root, folder, isDart ? 'dart' : 'npm')?.dependencies ?? new Set();
  // The hooks package exports all of flutter_riverpod.
  if (present.has('hooks_riverpod')) present.add('flutter_riverpod');
  const has = (name: string): boolean =>
    isGradleCoordinate(name) ? gradleUses(root, folder, name) : present.has(name);
  const missing = packages.filter((name) => !has(name) && !advice.missingPackages.includes(name));
  advice.missingPackages.push(...missing);
  const addable = missing.filter((name) => !isGradleCoordinate(name));
  if (addable.length)
    advice.installCommands.push(`${isDart ? 'flutter pub add' : 'npm install'} ${addable.join(' ')}`);
}
