/** Files of any kind that cannot be read or written. */
export const FILES_MESSAGES = {
  'file.cannot.read': ['Cannot read {file}: {cause}.', 'Не удаётся прочитать {file}: {cause}.'],
  'file.cannot.write': ['Cannot write {file}: {cause}.', 'Не удаётся записать {file}: {cause}.'],
  'file.damaged': [
    '{file} is damaged ({cause}); copy, download or export it again.',
    'Файл {file} повреждён ({cause}); скопируйте, скачайте или выгрузите его заново.',
  ],
  'file.cutOff': [
    '{file} is cut off ({cause}); copy or download it again.',
    'Файл {file} обрезан ({cause}); скопируйте или скачайте его заново.',
  ],
  'damage.endsEarly': ['it ends before its data does', 'он кончается раньше своих данных'],
  'disk.notAFolder': [
    'a file stands where a folder is needed, so choose another path',
    'на месте папки стоит файл; выберите другой путь',
  ],
  'disk.notAllowed': [
    'permission is denied, so choose another place or change the permissions',
    'нет доступа; выберите другое место или измените права',
  ],
  'disk.missing': ['it does not exist, so check the path', 'такого пути нет; проверьте его'],
  'disk.isFolder': ['it is a folder, so name a file', 'это папка; укажите файл'],
  'disk.readOnly': [
    'the disk is read-only, so choose another place',
    'диск доступен только для чтения; выберите другое место',
  ],
  'disk.full': ['the disk is full, so free some space', 'диск заполнен; освободите место'],
  'disk.quota': [
    'the disk quota is used up, so free some space',
    'дисковая квота исчерпана; освободите место',
  ],
  'disk.fileTooLarge': [
    'the file is larger than the system allows, so choose another disk',
    'файл больше, чем допускает система; выберите другой диск',
  ],
  'disk.busy': [
    'another program has it open, so close it there',
    'он открыт в другой программе; закройте его там',
  ],
  'disk.longName': ['the name is too long, so shorten it', 'имя слишком длинное; сократите его'],
  'disk.badName': ['no file can have that name, so check the path', 'такое имя недопустимо; проверьте путь'],
  'disk.over2GB': [
    'it is over 2 GB, so check that it is the right file',
    'он больше 2 ГБ; проверьте, тот ли это файл',
  ],
  'disk.unknownError': ['the system reports an error', 'система сообщает об ошибке'],
  'disk.error': ['the system reports {code}', 'система сообщает об ошибке {code}'],
  'damage.undecodable': ['{part} cannot be decoded', 'не удаётся разобрать {part}'],
  'file.notAFile': ['{file} is not a file; name a file.', '{file} — не файл; укажите файл.'],
  'remedy.split': [
    'split it, or convert it to a tiled GeoTIFF',
    'разделите его или преобразуйте в тайловый GeoTIFF',
  ],
  'file.tooLarge': [
    '{file} holds more than {size} MB that must be read in one piece; {remedy}.',
    'В файле {file} более {size} МБ, которые нужно читать целиком; {remedy}.',
  ],
  'file.encrypted': [
    '{file} is encrypted or packed by a rare method; unpack it first.',
    'Файл {file} зашифрован или сжат редким способом; сначала распакуйте его.',
  ],
  'remedy.unpack': ['unpack it first', 'сначала распакуйте его'],
  'file.changed': [
    '{file} has changed since it was opened; open it again.',
    'Файл {file} изменился после открытия; откройте его заново.',
  ],
  'part.archive': ['the archive', 'архив'],
  'damage.archiveDirectory': [
    "the archive's directory is missing or damaged",
    'оглавление архива отсутствует или повреждено',
  ],
  'file.empty': [
    '{file} is empty; copy or download it again.',
    'Файл {file} пуст; скопируйте или скачайте его заново.',
  ],
  'damage.archiveEnd': ['the archive has no end', 'у архива нет конца'],
  'file.isInput': [
    '{file} is read as an input, so it is not written over: choose another name or folder for the output.',
    'Файл {file} относится к исходным данным и не будет перезаписан: выберите другое имя или папку.',
  ],
  'file.inArchive': ['{name} in {archive}', '{name} из {archive}'],
} as const;
