import type { Phrase } from './phrase';

/** Files of any kind, projects and exports. */
export const FILE_PHRASES: Phrase[] = [
  [
    '{file} is damaged ({cause}); copy, download or export it again.',
    'Файл {file} повреждён ({cause}); скопируйте, скачайте или выгрузите его заново.',
  ],
  [
    '{file} is damaged ({cause}); copy or export it again.',
    'Файл {file} повреждён ({cause}); скопируйте или выгрузите его заново.',
  ],
  ['{file} is damaged ({cause}); export it again.', 'Файл {file} повреждён ({cause}); выгрузите его заново.'],
  [
    '{file} is cut off ({cause}); copy or download it again.',
    'Файл {file} обрезан ({cause}); скопируйте или скачайте его заново.',
  ],
  ['it ends before its data does', 'он кончается раньше своих данных'],
  ['it is cut off', 'он обрезан'],
  ['{name} cannot be decoded', 'не удаётся разобрать: {name}'],
  ['{file} is not a file', '{file} — не файл'],
  ['name a file', 'укажите файл'],
  ['no file can have that name, so check the path', 'такое имя недопустимо; проверьте путь'],
  [
    '{file} has changed since it was opened; open it again.',
    'Файл {file} изменился после открытия; откройте его заново.',
  ],
  [
    '{file} holds more than {size} MB that must be read in one piece',
    'В файле {file} более {size} МБ, которые нужно читать целиком',
  ],
  ['{file} is encrypted or packed by a rare method', 'Файл {file} зашифрован или сжат редким способом'],
  ['unpack it first', 'сначала распакуйте его'],
  ['split it, or convert it to a tiled GeoTIFF', 'разделите его или преобразуйте в тайловый GeoTIFF'],
  ["the archive's directory is missing or damaged", 'оглавление архива отсутствует или повреждено'],
  ['the archive has no end', 'у архива нет конца'],
  ['copy or download it again', 'скопируйте или скачайте его заново'],
  ['Cannot {action} {file}: {cause}.', 'Не удаётся {action} {file}: {cause}.'],
  ['read', 'прочитать'],
  ['write', 'записать'],
  [
    'a file stands where a folder is needed, so choose another path',
    'на месте папки стоит файл; выберите другой путь',
  ],
  [
    'permission is denied, so choose another place or change the permissions',
    'нет доступа; выберите другое место или измените права',
  ],
  ['it does not exist, so check the path', 'такого пути нет; проверьте его'],
  ['it is a folder, so name a file', 'это папка; укажите файл'],
  [
    'the disk is read-only, so choose another place',
    'диск доступен только для чтения; выберите другое место',
  ],
  ['the disk is full, so free some space', 'диск заполнен; освободите место'],
  ['the disk quota is used up, so free some space', 'дисковая квота исчерпана; освободите место'],
  [
    'the file is larger than the system allows, so choose another disk',
    'файл больше, чем допускает система; выберите другой диск',
  ],
  ['another program has it open, so close it there', 'он открыт в другой программе; закройте его там'],
  ['the name is too long, so shorten it', 'имя слишком длинное; сократите его'],
  ['it is over 2 GB, so check that it is the right file', 'он больше 2 ГБ; проверьте, тот ли это файл'],
  ['the system reports {name}', 'система сообщает об ошибке {name}'],
  [
    '{file} was not chosen in this window: pick it in a file dialog first.',
    'Файл {file} не был выбран в этом окне: сначала выберите его в диалоге.',
  ],
  [
    '{file} is not a folder that can be read: check its name and permissions.',
    'Не удаётся прочитать папку {file}: проверьте имя и права.',
  ],
  [
    'The autosave {file} cannot be read: discard it, and open the saved project.',
    'Автосохранение {file} не читается: удалите его и откройте сохранённый проект.',
  ],
  [
    '{file} is read as an input, so it is not written over: choose another name or folder for the output.',
    'Файл {file} относится к исходным данным и не будет перезаписан: выберите другое имя или папку.',
  ],
  [
    '{file} cannot be read: check its name and permissions.',
    'Не удаётся прочитать {file}: проверьте имя и права.',
  ],
  ['{file} is in the project already: choose {name}.', 'Файл {file} уже есть в проекте: укажите {name}.'],
  [
    '{file} is not {name}, by its name or its content: choose that file, or remove it from the project and add the new one.',
    'Файл {file} — не {name} ни по имени, ни по содержимому: укажите тот файл или уберите его из проекта и добавьте новый.',
  ],
  [
    'Cannot pack the project, as {file} is missing: relink or remove it first.',
    'Проект не упаковать: нет файла {file}. Найдите его или уберите из проекта.',
  ],
  [
    '{file} is damaged or from a newer Zeroline, so it is not replaced: save under another name.',
    'Файл {file} повреждён или создан более новой версией и не будет заменён: сохраните под другим именем.',
  ],
  [
    '{file} was saved by a newer Zeroline (format {x}; this one reads up to {y}): update Zeroline to open it.',
    'Файл {file} сохранён более новой версией (формат {x}, а эта читает до {y}): обновите Zeroline.',
  ],
  [
    'The terrain was changed meanwhile, perhaps from another tab: open the project again.',
    'Рельеф тем временем изменился, возможно, в другой вкладке: откройте проект заново.',
  ],
  ['{file} is empty: restore it from a copy.', 'Файл {file} пуст: восстановите его из копии.'],
  [
    '{file} is not JSON: give a case, project or rule file.',
    'Файл {file} — не JSON: укажите файл задачи, проекта или норм.',
  ],
  [
    '{file} is damaged: it ends in mid-content, so restore it from a copy.',
    'Файл {file} обрывается на середине: восстановите его из копии.',
  ],
  [
    '{file} is not valid JSON ({name} in line {x}): {remedy}.',
    'В файле {file} ошибка JSON в строке {x} ({name}): {remedy}.',
  ],
  [
    '{file} has "{name}" twice, in line {x} and line {y}: join the two, or remove one.',
    'В файле {file} ключ "{name}" задан дважды, в строках {x} и {y}: объедините их или удалите один.',
  ],
  ['correct it', 'исправьте её'],
  ['{name} is missing: give {wanted}.', '{name} не задано: ожидается {wanted}.'],
  ['{name} is {x}, but must be {wanted}.', '{name} равно {x}, а ожидается {wanted}.'],
  ['a number, without quotes or unit', 'число без кавычек и единиц'],
  ['text in quotes', 'текст в кавычках'],
  ['at least {number}', 'не меньше {number}'],
  ['more than {number}', 'больше {number}'],
  ['at most {number}', 'не больше {number}'],
  [
    '{name} is not a known key: did you mean "{name2}"?',
    '{name} — неизвестный ключ; возможно, имелся в виду "{name2}"?',
  ],
  [
    '{name} is not a known key: remove it, or use one of {list}.',
    '{name} — неизвестный ключ; удалите его или возьмите один из {list}.',
  ],
  ['{name} is empty: fill it in or remove it.', '{name} пусто: заполните или удалите.'],
  ['{name} is not valid: correct or remove it.', '{name} задано неверно: исправьте или удалите.'],
  [
    'GeoJSON and KML are in longitude and latitude, so the line needs a coordinate system on the globe: assign one to the project (for a LandXML file, with --crs), or export DXF.',
    'GeoJSON и KML хранят широту и долготу: назначьте проекту систему координат или экспортируйте в DXF.',
  ],
  [
    'The line does not lie in {name}: give its true coordinate system.',
    'Трасса лежит вне системы {name}: укажите её настоящую систему координат.',
  ],
];
