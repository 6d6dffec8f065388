export const TRAIN_FILES_MESSAGES = {} as const;
