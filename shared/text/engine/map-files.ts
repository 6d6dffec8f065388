export const MAP_FILES_MESSAGES = {} as const;
