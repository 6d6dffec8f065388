import { compareMethods } from './compare-methods.js';

await compareMethods({ quick: [1], normal: [1], midpoint: [1] });
