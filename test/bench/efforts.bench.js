import { compareMethods } from './compare-methods.js';

await compareMethods({ quick: [1, 2, 3], normal: [1, 2, 3], thorough: [1, 2, 3], midpoint: [1] });
