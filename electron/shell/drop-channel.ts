/** On this channel the preload script tells the main process which files the user dropped. */
export const DROP_CHANNEL = 'files-dropped';
