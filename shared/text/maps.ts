export const MAP_MESSAGES = {} as const;
