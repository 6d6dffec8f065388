export const TRAFFIC_MESSAGES = {} as const;
