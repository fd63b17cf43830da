"""A schedule's row in the making, with the origin of each value; and the reasons for making none."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calclib.building.imports.members import Member, Unreadable, plain_number
from calclib.building.imports.output import OutputFile
from calclib.files import origins
from calclib.files.origins import Mark, mark_of
from calclib.files.program_findings import USUAL_STRENGTH
from calclib.files.project import Entry
from calclib.joints import joint_type
from calclib.sheet import InputError, Text
from calclib.sheet.text import Lang, literal

TO_BAR_CENTRE = 22.5  # mm from the cover: a 10 mm hoop and half a 25 mm bar
_NON_SEISMIC = 5  # in both programs, whose 0 is the special grade above 1

NOT_RECTANGLE = Text("不是矩形钢筋混凝土截面", "not a rectangular concrete section")
_UNMAPPED = Text("{name} = {value} 没有对应的取值，请自行填写", "{name} = {value} has no counterpart here: fill it in")
_DETAILING = Text(
    "抗震等级 {grade}，抗震构造措施的等级 {detailing}", "Grade {grade}, with detailing to grade {detailing}"
)


@dataclass
class NewRow:
    type: str
    member: Member
    file: OutputFile
    inputs: dict[str, Any] = field(default_factory=dict)
    marks: dict[str, Mark] = field(default_factory=dict)
    remarks: dict[str, Any] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    passed_over: list[Unreadable] = field(default_factory=list)  # lines that the row can do without
    strength: float | None = None  # of the steel whose area the program gives

    def name(self, mark: str) -> None:
        self.put(name=f"{self.member.storey}F-{mark}" if self.member.storey else mark)

    def put(self, source: str = origins.PROGRAM, /, **inputs: Any) -> None:
        """What the file does not give stays blank."""
        for name, value in inputs.items():
            if value is not None:
                self.inputs[name] = plain_number(round(value, 3)) if isinstance(value, float) else value
                self.marks[name] = mark_of(source, self.inputs[name])

    def lacks(self, name: str) -> None:
        self.passed_over.append(Unreadable(self.member, f"{name}= ?"))

    def put_grade(self, name: str) -> None:
        """With the forces given, a stricter grade for detailing can only add to the rules."""
        grade, detailing = self.member.value(name), self.member.value(f"{name}_gz|{name}_kzgz")
        if grade is None:
            self.lacks(name)
        if detailing is None and grade in (1, 2, 3, 4):
            detailing = max(grade - self.file.summary.detailing_raised, 0)
        if detailing not in (None, grade):
            self.notes.append(_DETAILING(grade="?" if grade is None else grade, detailing=detailing))
        if detailing not in (None, 0, 1, 2, 3, 4, _NON_SEISMIC):
            self.notes.append(_UNMAPPED(name=f"{name}_gz", value=detailing))
            return
        if grade not in (1, 2, 3, 4, _NON_SEISMIC):
            self.notes.append(_UNMAPPED(name=name, value="?" if grade is None else grade))
            return
        if detailing in (0, 1, 2, 3, 4):
            grade = min(grade, max(detailing, 1))
        self.put(seismic_grade=0 if grade == _NON_SEISMIC else grade)

    def put_concrete(self, name: str) -> None:
        if (strength := self.member.value(name)) is None:
            self.lacks(name)
        try:
            self.put(concrete=str(joint_type(self.type).fields["concrete"].reader.read(f"C{strength}")))
        except InputError:
            self.notes.append(_UNMAPPED(name=name, value="?" if strength is None else strength))

    def put_span_ratio(self) -> None:
        """It overflows where there is next to no shear, and the sheet can do without it."""
        try:
            self.put(shear_span=self.member.span_ratio)
        except Unreadable as error:
            self.passed_over.append(error)

    def put_a_s(self, cover: float | None) -> None:
        if cover:
            self.put(origins.COVER, a_s=cover + TO_BAR_CENTRE)

    def entry(self, lang: Lang) -> Entry:
        self.put(signs_confirmed=True, vertical_earthquake=False if self.file.summary.is_horizontal_only else None)
        remarks = {
            "storey": int(self.member.storey) if self.member.storey else None,
            **self.remarks,
            "f_y_program": None if self.strength == USUAL_STRENGTH else self.strength,
            "program_notes": "; ".join(note.plain(lang) for note in self.notes),
            "source": literal(f"{self.file.name} ({self.file.summary.program})"),
        }
        given = {name: cell for name, cell in remarks.items() if cell not in (None, "")}
        given["remarks"] = first_remark(given)
        return Entry(self.type, {}, remarks=given).with_marks(self.inputs, self.marks)


Found = Iterator[NewRow | Text]  # a member's rows, and the reason for any that it does not give


def first_remark(remarks: Mapping[str, Any]) -> str:
    """What an import writes under `remarks`, for programs that read only that: the file, and what the program says."""
    file = str(remarks.get("source", "")).rpartition(" (")[0]
    said = (str(remarks.get(name, "")) for name in ("program_flag", "program_warning", "program_notes"))
    return "; ".join(filter(None, (file, *said)))


def flag_text(flags: list[str]) -> str:
    return literal("; ".join(flags))[:600]
