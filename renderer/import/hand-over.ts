export const acceptHandedOver = (): void => undefined;
