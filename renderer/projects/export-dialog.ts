export const showExportDialog = (): Promise<void> => Promise.resolve();
