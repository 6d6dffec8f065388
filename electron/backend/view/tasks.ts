export const viewTasks = {};
