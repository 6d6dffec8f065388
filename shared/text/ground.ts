export const GROUND_MESSAGES = {} as const;
