import { z } from 'zod';

// Imported before any schema: zod would otherwise try `eval`, which the page's policy forbids and reports.
z.config({ jitless: true });
