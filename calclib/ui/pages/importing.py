"""A building from the output of PKPM or YJK."""

from dataclasses import replace
from functools import partial
from typing import Any

from calclib.building.imports.importing import TYPES, Imported, read_output
from calclib.joints import joint_type
from calclib.sheet import Text, refuse
from calclib.ui import defaults
from calclib.ui.desk import Desk, Page
from calclib.ui.markup import Files, Tag, button, file_button, tag, tick_box
from calclib.ui.status import notes_list, project_status

_WHAT, _FILES = Text("1  要验算的节点", "1  What to check"), Text("2  设计软件的输出", "2  The program's output")
_STATED = Text("3  文件中没有的条件", "3  What the files do not say")
_HINT = Text(
    "选择 PKPM（SATWE）或 YJK 的计算结果文件夹，或其压缩包。其中的 WPJ*.OUT 和 WMASS.OUT 会被读取，其余略过。",
    "Choose the results folder of PKPM (SATWE) or YJK, or a zip of it. Its WPJ*.OUT and WMASS.OUT are read, "
    "and the rest is passed over.",
)
_ZIP, _FOLDER = Text("选择压缩包或文件…", "Choose a zip or files…"), Text("选择文件夹…", "Choose a folder…")
_UPDATE = Text(
    "模型重算后更新当前工程：保留已填写的内容，并列出变化",
    "The model was run again: update this project, keep what I typed, and list what changed",
)
_CHANGES, _NOTES = Text("与上次导入相比", "Since the last import"), Text("导入记录", "What was read")
_BY_FILE = Text("各文件的行数与剪力之和", "Rows and sums of shear, file by file")
_NEXT = (("schedule", Text("查看节点表", "See the schedule")), ("design", Text("下一步：选筋", "Next: design")))


class ImportPage(Page):
    title = Text("导入", "Import")

    def __init__(self, desk: Desk, editor: defaults.DefaultsEditor) -> None:
        super().__init__(desk)
        self.editor, self.types, self.is_update = editor, {TYPES[0]}, True
        self._last: tuple[object, Imported] | None = None

    @property
    def _has_building(self) -> bool:
        return self.work.project.is_schedule

    def view(self) -> Any:
        imported = self._last[1] if self._last and self._last[0] is self.work.lineage else None
        types = [tick_box(joint_type(name).title, name in self.types, partial(self.want, name)) for name in TYPES]
        buttons = [
            file_button(_ZIP, self.read, "primary calclib-import", multiple=True, accept=".zip,.out"),
            file_button(_FOLDER, self.read, "calclib-import-folder", webkitdirectory=True, data_only=".out"),
        ]
        kinds, lang, project = self.work.kinds, self.lang, self.work.project
        log = list(dict.fromkeys([*project.notes(lang), *project.log]))
        by_file = [line for line in log if "|V_j|" in line]
        source = tag(
            "section",
            tag("h3", _WHAT),
            tag("div.calclib-stack", types),
            tag("h3", _FILES),
            tag("p.hint", _HINT),
            tick_box(_UPDATE, self.is_update, self.update) if self._has_building else None,
            tag("div.calclib-row", buttons),
            notes_list(_CHANGES, imported.changes, kinds, lang) if imported else None,
            notes_list(_NOTES, [line for line in log if line not in by_file], kinds, lang),
            notes_list(_BY_FILE, by_file, kinds, lang, is_open=False),
        )
        stated = tag("section", tag("h3", _STATED), self.editor.wanted_view(), self.editor.view())
        return [self._status() if self._has_building else None, tag("div.calclib-columns", source, stated)]

    def _status(self) -> Tag:
        onward = [button(words, partial(self.desk.go, page)) for page, words in _NEXT]
        return project_status(self.desk.checked(), self.desk.list_rows, onward)

    # Acts

    def want(self, type_name: str, is_wanted: bool) -> None:
        self.types = self.types | {type_name} if is_wanted else self.types - {type_name}

    def update(self, is_wanted: bool) -> None:
        self.is_update = is_wanted

    def read(self, files: Files) -> None:
        if not self.types:
            raise refuse(None, "请至少选择一种节点", "choose at least one type to check")
        project, types = self.work.project, [name for name in TYPES if name in self.types]
        if self._has_building and self.is_update:
            present = {entry.type for entry in project.entries}
            types = [name for name in TYPES if name in self.types or name in present]
            imported = read_output(files, self.lang, types=types, onto=project, progress=self.desk.progress)
            self.work.adopt(imported.project)
        else:
            # What was said of a project without connections was meant for this building.
            stated = [] if project.entries else project.defaults
            imported = read_output(files, self.lang, types=types, defaults=stated, progress=self.desk.progress)
            typed = {} if project.entries else {key: value for key, value in project.info.items() if value}
            self.desk.begin(replace(imported.project, info=imported.project.info | typed), "import")
        self._last = self.work.lineage, imported
