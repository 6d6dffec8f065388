/** Quantities, and the ways in which messages are put together. */
export const JOINTS_MESSAGES = {
  /** Text that is worded already. */
  verbatim: ['{text}', '{text}'],
  'join.sentences': ['{first} {second}', '{first} {second}'],
  'join.or': ['{first} or {second}', '{first} или {second}'],
  'join.about': ['{file}: {said}', '{file}: {said}'],
  quoted: ['"{name}"', '«{name}»'],
  'quantity.m': ['{value} m', '{value} м'],
  'quantity.km': ['{value} km', '{value} км'],
  'quantity.any': ['{value} {unit}', '{value} {unit}'],
  'unit.mm/m': ['mm/m', 'мм/м'],
  'unit.mm/s': ['mm/s', 'мм/с'],
  'unit.‰·m': ['‰·m', '‰·м'],
  'unit.km²': ['km²', 'км²'],
  'unit.1/km': ['1/km', '1/км'],
  'unit.mm·m/(km/h)²': ['mm·m/(km/h)²', 'мм·м/(км/ч)²'],
} as const;
