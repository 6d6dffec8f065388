/** Calls of the window that the backend refuses. */
export const SESSION_MESSAGES = {
  'call.noAddress': ['There is no such address.', 'Такого адреса нет.'],
  'call.notChosen': [
    '{file} was not chosen in this window: pick it in a file dialog first.',
    'Файл {file} не был выбран в этом окне: сначала выберите его в диалоге.',
  ],
  'call.badAutosave': [
    'The autosave {file} cannot be read: discard it, and open the saved project.',
    'Автосохранение {file} не читается: удалите его и откройте сохранённый проект.',
  ],
  'call.notJson': ['The call {name} is not JSON.', 'Вызов {name} — не JSON.'],
  'call.title': ['The call {name}', 'Вызов {name}'],
  'call.badFolder': [
    '{folder} is not a folder that can be read: check its name and permissions.',
    'Не удаётся прочитать папку {folder}: проверьте имя и права.',
  ],
  'call.noChooser': [
    'This window cannot list folders: choose files in its file dialog.',
    'Это окно не показывает папки: выберите файлы в системном диалоге.',
  ],
  'call.noDialog': [
    'A browser has no native file dialog: use the chooser in the page.',
    'В браузере нет системного диалога файлов: выберите файл на самой странице.',
  ],
  'call.cannotPack': [
    'Cannot pack the project, as {file} is missing: relink or remove it first.',
    'Проект не упаковать: нет файла {file}. Найдите его или уберите из проекта.',
  ],
  'relink.unreadable': [
    '{file} cannot be read: check its name and permissions.',
    'Не удаётся прочитать {file}: проверьте имя и права.',
  ],
  'relink.listedAlready': [
    '{file} is in the project already: choose {name}.',
    'Файл {file} уже есть в проекте: укажите {name}.',
  ],
  'relink.otherFile': [
    '{file} is not {name}, by its name or its content: choose that file, or remove it from the project and add the new one.',
    'Файл {file} — не {name} ни по имени, ни по содержимому: укажите тот файл или уберите его из проекта и добавьте новый.',
  ],
  'call.noPdf': [
    'A browser cannot be told to write a PDF: use its print dialog.',
    'Браузер не может записать PDF сам: воспользуйтесь его диалогом печати.',
  ],
  'call.noReport': [
    'There is no report to print: export one first.',
    'Нет отчёта для печати: сначала экспортируйте его.',
  ],
  'call.notReplaced': [
    '{file} is damaged or from a newer Zeroline, so it is not replaced: save under another name.',
    'Файл {file} повреждён или создан более новой версией и не будет заменён: сохраните под другим именем.',
  ],
  'call.terrainChanged': [
    'The terrain was changed meanwhile, perhaps from another tab: open the project again.',
    'Рельеф тем временем изменился, возможно, в другой вкладке: откройте проект заново.',
  ],
  'call.backdropClosed': [
    'That backdrop is not open: add it again.',
    'Эта подложка не открыта: добавьте её заново.',
  ],
} as const;
