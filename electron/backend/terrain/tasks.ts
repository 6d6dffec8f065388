export const terrainTasks = {};
