const notYet = (): void => undefined;

export const libraryCommands = {
  newTheme: notYet,
  saveVersion: notYet,
  rename: notYet,
  search: notYet,
  backUp: notYet,
  restore: notYet,
};
