export const showImportDialog = (): Promise<void> => Promise.resolve();
