import { capitalize } from '../../text/words.ts';

/** Spells the public names of one target. Each has a prefix of its own, so that they can share a project. */
export interface Naming {
  file: (name: string) => string;
  type: (name: string) => string;
  value: (name: string) => string;
}

export const namingWith = (prefix = ''): Naming => ({
  file: (name) => `${prefix && `${prefix}_`}${name}.dart`,
  type: (name) => capitalize(prefix) + name,
  value: (name) => (prefix ? prefix + capitalize(name) : name),
});
