// Routes, events and files give a message as English text. The message itself goes beside it, for the window.
import type { Message } from './message';
import { english } from './translate';

export interface Reason {
  reason: string;
  said: Message;
}

export interface Notes {
  notes: string[];
  saidNotes: Message[];
}

export const withReason = (said: Message): Reason => ({ reason: english(said), said });
export const withMessage = (said: Message) => ({ message: english(said), said });
export const withNotes = (saidNotes: Message[]): Notes => ({ notes: saidNotes.map(english), saidNotes });
