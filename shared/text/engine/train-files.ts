export const TRAIN_FILES_MESSAGES = {
  'trainFile.notYaml': [
    '{file} is not valid YAML at line {line}: check its indents, colons and brackets.',
    'Файл {file} нарушает синтаксис YAML в строке {line}: проверьте отступы, двоеточия и скобки.',
  ],
  'trainFile.tooManyAliases': [
    '{file} has aliases that lead nowhere or repeat without end: write their values out.',
    'В файле {file} есть ссылки, которые никуда не ведут или повторяются без конца: запишите их значения явно.',
  ],
  'trainFile.noTrain': [
    '{file} lists no "trains": give a rolling-stock file in the railtoolkit schema.',
    'В файле {file} нет списка «trains»: укажите файл подвижного состава в формате railtoolkit.',
  ],
  'trainFile.noPath': [
    '{file} lists no "paths": give a running path in the railtoolkit schema.',
    'В файле {file} нет списка «paths»: укажите файл маршрута в формате railtoolkit.',
  ],
  'trainFile.noSuch': [
    '{file} has no "{name}": choose one of {known}.',
    'В файле {file} нет «{name}»: выберите из {known}.',
  ],
  'trainFile.taken': [
    '{file} holds {known}; "{name}" was taken.',
    'В файле {file} есть {known}; взято «{name}».',
  ],
  'trainFile.noVehicle': [
    '{file}: the "formation" of "{train}" names "{id}", which is the "id" of none of its "vehicles".',
    '{file}: в «formation» поезда «{train}» указано «{id}», но в «vehicles» нет единицы с таким «id».',
  ],
  'trainFile.noTraction': [
    '{file}: nothing pulls "{train}"; give a traction unit or a multiple unit its "tractive_effort".',
    '{file}: у поезда «{train}» нет тяги; задайте локомотиву или моторвагонной секции «tractive_effort».',
  ],
  'trainFile.badKey': [
    '{file}, {place}: "{key}" must be {wanted}.',
    '{file}, {place}: в «{key}» нужно указать {wanted}.',
  ],
  'trainFile.vehicle': ['vehicle "{name}"', 'единица «{name}»'],
  'trainFile.named': ['"{name}"', '«{name}»'],
  'trainFile.row': ['row {row}', 'строка {row}'],
  'trainFile.number': ['a number from {least} to {most}', 'число от {least} до {most}'],
  'trainFile.oneOf': ['one of {known}', 'одно из значений: {known}'],
  'trainFile.formation': [
    'a list of 1 to {most} ids of vehicles',
    'список из идентификаторов единиц, от 1 до {most}',
  ],
  'trainFile.effort': [
    'two or more pairs of km/h and newtons, each with a speed of its own',
    'не менее двух пар из км/ч и ньютонов, каждую со своей скоростью',
  ],
  'trainFile.rows': [
    'two or more rows that span from 1 m to {most} km',
    'не менее двух строк, охватывающих от 1 м до {most} км',
  ],
  'trainFile.inOrder': [
    'further along the path than in the row before',
    'место дальше по маршруту, чем в предыдущей строке',
  ],
} as const;
