"""From a design program's output to a schedule."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from calclib.building.imports import cores, sources
from calclib.building.imports.merging import merge, program_storey, with_defaults_lifted
from calclib.building.imports.reading import TYPES as TYPES
from calclib.building.imports.reading import Reading
from calclib.building.members import Progress, quietly
from calclib.building.practical_steel import chosen_input
from calclib.files.defaults import Defaults, merged, storey_key, storeys_in, storeys_text
from calclib.files.loading import load
from calclib.files.origins import UNSTATED
from calclib.files.project import IMPORT_NOT_WHOLE, Entry, Project
from calclib.files.schedule.workbook import output_suffix
from calclib.files.schedule.writing import schedule_file
from calclib.files.storage import overwrite
from calclib.joints import joint_type
from calclib.memory import without_collection
from calclib.sheet import InputError, Text, refuse
from calclib.sheet.errors import Problem, quoted
from calclib.sheet.text import Lang, language
from calclib.sheet.typed import tidy

_NAMED = Text("{label}（{name}）", "{label} ({name})")
_LACKING = Text(
    "{title}：文件中没有 {inputs}，楼层 {storeys}。可在默认值中一次给出，或逐行填写",
    "{title}: the files do not give {inputs}, on storeys {storeys}. State it once as a default, or in each row",
)
_ECCENTRICITY = Text(
    "文件中没有梁的偏心距 e_0。给出之前，这些节点至多为“验算不完整”；梁柱中线重合时填 0",
    "The files do not give the beam's eccentricity, e_0. Until it is stated, as 0 for a concentric beam, these joints "
    "are at best incomplete",
)
_NOT_MERGED = Text(
    "原文件不是可读的节点表，未合并：{why}", "The existing file is no readable schedule, and was not merged: {why}"
)


class Imported(NamedTuple):
    project: Project
    notes: list[str]  # what was taken from the files, what was not, and what is still to be stated
    changes: list[str]  # against the schedule that it was laid over
    lacking: dict[str, list[str]]  # by type: the inputs that nobody has given, apart from those that design chooses


def import_output(
    files: str | PathLike[str] | Iterable[str | PathLike[str]],
    path: str | PathLike[str],
    lang: str | None = None,
    *,
    types: Sequence[str] | None = None,
    settings: Mapping[str, Any] | None = None,
    progress: Progress = quietly,
) -> list[str]:
    """Write a schedule, .xlsx or .csv, from PKPM or YJK output: files, folders or zips.

    If the schedule exists, what was typed in it is kept. Returns what was taken, what was not, and what changed.
    """
    chosen, suffix = language(lang), output_suffix(path, ".xlsx", ".csv")
    paths = [files] if isinstance(files, str | PathLike) else list(files)
    onto, lines = _existing(Path(path), chosen)
    if types is None:  # the rows of a type that was left out would keep the last run's forces
        types = _imported_types(onto) or [cores.TYPE]
    types = known_types([types] if isinstance(types, str) else types)
    defaults = defaults_from(settings or {}, types)
    is_whole = any(Path(each).is_dir() for each in paths)
    imported = read_output(
        sources.files_in(paths), chosen, types=types, defaults=defaults, onto=onto, is_whole=is_whole, progress=progress
    )
    if kept := overwrite(path, schedule_file(imported.project, suffix, chosen)):
        lines.append(kept.plain(chosen))
    return [*imported.notes, *imported.changes, *lines]


def _existing(path: Path, lang: Lang) -> tuple[Project | None, list[str]]:
    if not path.is_file() or not path.stat().st_size:
        return None, []
    try:
        project = load(path)
    except InputError as error:
        return None, [_NOT_MERGED(why=error.messages(lang)).plain(lang)]
    return project, InputError(*project.notices).messages(lang)


def _imported_types(project: Project | None) -> list[str]:
    present = {entry.type for entry in project.entries if "source" in entry.remarks} if project else set()
    return [name for name in TYPES if name in present]


def known_types(names: Iterable[str]) -> list[str]:
    types = list(dict.fromkeys(joint_type(name).type_name for name in names))
    if not types or not set(types) <= set(TYPES):
        raise refuse("types", "可导入的类型有 {all}", "the types that can be imported are {all}", all=list(TYPES))
    return types


def defaults_from(settings: Mapping[str, Any], types: Sequence[str]) -> list[Defaults]:
    """A key is `input`, `storeys:input`, `type.input` or `storeys:type.input`. Each value must be readable."""
    found = []
    for key, value in settings.items():
        storeys, _, rest = tidy(key).rpartition(":")
        type_name, _, name = (part.strip() for part in rest.rpartition("."))
        storeys_in(storeys)
        kinds = [joint_type(each) for each in ([type_name] if type_name else types)]
        if not (kinds := [kind for kind in kinds if name in kind.fields]) or not str(value).strip():
            raise refuse(
                quoted(f"{key}={value}"),
                "应写作 输入项=取值，如 e_0=0 或 1-3:b_b=300；输入项应属于 {types}",
                "expected INPUT=VALUE, such as e_0=0 or 1-3:b_b=300, for an input of {types}",
                types=list(types),
            )
        for kind in kinds:
            reader = kind.fields[name].reader
            try:
                found.append(Defaults({name: reader.write(reader.read(value))}, storeys, kind.type_name))
            except InputError as error:
                raise InputError(*(Problem(key, message) for _, message in error.problems)) from None
    return merged([], found)


@without_collection()
def read_output(
    files: Iterable[sources.File],
    lang: Lang,
    *,
    types: Sequence[str] = (cores.TYPE,),
    defaults: Sequence[Defaults] = (),
    onto: Project | None = None,
    is_whole: bool = False,
    progress: Progress = quietly,
) -> Imported:
    """The same in memory. `is_whole` says that the files are all of the model's, as those of a zip always are."""
    unpacked: list[sources.File] = []
    for file in files:
        is_whole |= sources.is_zip(file)
        unpacked += sources.unzipped(*file) if sources.is_zip(file) else [file]
    reading = Reading(known_types(types), lang)
    reading.read(unpacked, progress)
    entries, log = reading.entries, [line.plain(lang) for line in reading.account()]
    if not entries:
        raise refuse(
            None,
            "没有可导入的结果：应为 PKPM（SATWE）或 YJK 的配筋输出文件 WPJ*.OUT。{notes}",
            "nothing to import: expected the reinforcement output of PKPM (SATWE) or YJK, WPJ*.OUT. {notes}",
            notes="; ".join([*(sources.base_name(name) for name, _ in unpacked[:5]), *log]),
        )
    info, changes = reading.info, list[Text]()
    if onto:

        def was_read(entry: Entry) -> bool:
            return entry.type in reading.types and (is_whole or program_storey(entry) in reading.storeys)

        old, old_defaults = with_defaults_lifted(onto)
        defaults = merged(old_defaults, defaults)
        entries, changes = merge(Project(old, defaults=defaults).entries, entries, was_read)
        info = info | onto.info
    is_still_lacking = onto and onto.may_lack_members and not is_whole
    kept = [IMPORT_NOT_WHOLE.plain(lang), *log] if reading.may_lack_members or is_still_lacking else log
    project = Project(entries, info, [], list(defaults), kept)
    project.apply_defaults()
    lacking = inputs_lacking(project)
    notes = [*log, *(line.plain(lang) for line in _still_to_state(lacking)), *project.notes(lang)]
    return Imported(project, notes, [line.plain(lang) for line in changes], {t: list(v) for t, v in lacking.items()})


def inputs_lacking(project: Project) -> dict[str, dict[str, list[str]]]:
    """By type and input, the storeys of the rows that lack it."""
    found: dict[str, dict[str, list[str]]] = {}
    for entry in (entry for entry in project.entries if entry.type in TYPES):
        kind, given = joint_type(entry.type), entry.given()
        names = [problem.field or "" for problem in kind.draft(given)[1] if problem.field in kind.fields]
        names += [name for name, mark in entry.marks().items() if mark.source == UNSTATED]
        if entry.type == "beam_end_joint":  # each area may be given as sizes instead
            names += [area for area, size in (("A_c1", "h_t"), ("A_k", "keys")) if size not in given]
        for name in names:
            if name not in given and name != chosen_input(kind):
                found.setdefault(entry.type, {}).setdefault(name, []).append(entry.storey)
    return found


def _still_to_state(lacking: Mapping[str, Mapping[str, list[str]]]) -> Iterator[Text]:
    for type_name, inputs in lacking.items():
        kind, by_storeys = joint_type(type_name), dict[str, list[Text]]()
        for name, storeys in inputs.items():
            if name == "e_0":
                yield _ECCENTRICITY
            else:
                where = storeys_text(map(storey_key, filter(None, storeys))) or "—"
                by_storeys.setdefault(where, []).append(_NAMED(label=kind.fields[name].label, name=name))
        yield from (_LACKING(title=kind.title, inputs=names, storeys=where) for where, names in by_storeys.items())
