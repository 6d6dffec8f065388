/** Calls of the window that the backend refuses. */
export const SESSION_MESSAGES = {
  'call.noAddress': ['There is no such address.', 'Такого адреса нет.'],
} as const;
