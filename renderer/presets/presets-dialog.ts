export const showPresetsDialog = (): Promise<void> => Promise.resolve();
